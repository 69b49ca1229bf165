import type { Library } from '@armature/api';
import { defineProfile } from './definition';

/** By the metaclass that they extend. */
const STEREOTYPES: Readonly<Record<string, string>> = {
  Class: 'Auxiliary Focus ImplementationClass Metaclass Type Utility',
  Classifier: 'Realization Specification',
  Component: 'BuildComponent Entity Implement Process Service Subsystem',
  Artifact: 'Document Executable File Library Script Source',
  Abstraction: 'Derive Refine Trace',
  Usage: 'Call Create Instantiate Responsibility Send',
  BehavioralFeature: 'Create Destroy',
  Package: 'Framework ModelLibrary',
  Model: 'Metamodel SystemModel',
};

function metaclassesByStereotype(): Record<string, { extends: string[] }> {
  const found: Record<string, { extends: string[] }> = {};
  for (const [metaclass, names] of Object.entries(STEREOTYPES)) {
    for (const name of names.split(' ')) (found[name] ??= { extends: [] }).extends.push(metaclass);
  }
  return found;
}

/** The stereotypes that come with UML, at the address where Eclipse's tools have them. */
export const standardProfile: Library = defineProfile({
  name: 'StandardProfile',
  uri: 'pathmap://UML_PROFILES/Standard.profile.uml',
  stereotypes: metaclassesByStereotype(),
});
