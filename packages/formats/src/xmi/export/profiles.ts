// How other tools know a profile.

import { resourceOf, type ElementRecord } from '@armature/model';
import { elementOf, textOf } from '@armature/uml/model';
import type { XmlElement } from '../../xml';
import { keptOf, type Kept } from '../kept';
import { xml } from '../../xml-printing';
import { xmlNameOf } from '../markup';
import type { Export } from './export';

const STANDARD_PROFILE = 'pathmap://UML_PROFILES/Standard.profile.uml';
const ECLIPSE_STANDARD = 'http://www.eclipse.org/uml2/5.0.0/UML/Profile/Standard';
const OMG_STANDARD = 'http://www.omg.org/spec/UML/20131001/StandardProfile';
const DEFINITION_SOURCE = 'http://www.eclipse.org/uml2/2.0.0/UML';

/** Nothing for a profile that no other tool has defined. */
function knownSpellingOf(
  home: ElementRecord,
  { model, dialect, addresses }: Export,
): Kept | undefined {
  const [kept, resource] = [keptOf(home), resourceOf(model, home.id)];
  if (kept.namespace) {
    // A profile that names its definition by a fragment alone may have been copied here since.
    const isCopied = resource && kept.location?.startsWith('#');
    return isCopied ? { ...kept, location: addresses.uriOf(resource) + kept.location } : kept;
  }
  if (resource?.attributes?.['uri'] !== STANDARD_PROFILE) return undefined;
  return dialect.isEclipse
    ? { prefix: 'standard', namespace: ECLIPSE_STANDARD, location: `${ECLIPSE_STANDARD}#/` }
    : { prefix: 'StandardProfile', namespace: OMG_STANDARD };
}

/** How the applications of a package's stereotypes are tagged. */
export function spellingOf(home: ElementRecord, context: Export): Kept {
  const known = knownSpellingOf(home, context);
  if (known) return known;
  const prefix = xmlNameOf(home.name || 'profile');
  if (context.dialect.isEclipse) context.warnings.add('undefinedProfile', home.name ?? prefix);
  return { prefix, namespace: textOf(context.model, home, 'URI') || `http:///schemas/${prefix}/0` };
}

/** To Eclipse, a profile that was applied here is applied only once this names its definition. */
export function definitionAnnotationOf(application: ElementRecord, context: Export): XmlElement[] {
  const profile = elementOf(context.model, application, 'appliedProfile');
  const isNeeded = profile && context.dialect.isEclipse && !application.imported;
  const href = isNeeded ? knownSpellingOf(profile, context)?.location : undefined;
  if (!href) return [];
  const definition = xml('references', { 'xmi:type': 'ecore:EPackage', href });
  return [xml('eAnnotations', { source: DEFINITION_SOURCE }, [definition])];
}
