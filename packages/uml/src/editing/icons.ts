import type { PaletteIcon } from '@armature/api';
import { BEHAVIOR_ICONS } from '../behaviors/icons';
import { SEQUENCE_ICONS } from '../sequences/icons';

const BOX = 'M4 4H20V20H4Z';
const HEADED_BOX = `${BOX}M4 10H20`;
const DASHED_SHAFT = 'M4 20L6.5 17.5M9.5 14.5L12 12';
const OPEN_HEAD = 'M15 9L20 4M13 4H20V11';
const HOLLOW_HEAD = 'M21 3L18 13L11 6Z';
const DIAMOND = 'M3 21L4.5 13.5L12 12L10.5 19.5Z';
const NOTE = 'M4 4H15L20 9V20H4ZM15 4V9H20';
const CUBE = 'M3 8H17V21H3ZM3 8L7 4H21V17L17 21M17 8L21 4';
const PAGE = 'M6 3H14L18 7V21H6ZM14 3V7H18';
const FOLDER = 'M3 8H21V20H3ZM3 8V4H11V8';

/** By metaclass, or by the name of a specialization. A metaclass with none has its supertype's. */
const PATHS = {
  ...BEHAVIOR_ICONS,
  ...SEQUENCE_ICONS,
  Element: 'M12 7L17 12L12 17L7 12Z',
  Package: FOLDER,
  Model: `${FOLDER}M12 11L15.5 17H8.5Z`,
  Profile: `${FOLDER}M11 11.5L8.5 14L11 16.5M15.5 11.5L13 14L15.5 16.5`,
  Classifier: BOX,
  Class: `${HEADED_BOX}M4 15H20`,
  Interface: 'M2 12H10M10 12a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0 -11 0',
  DataType: HEADED_BOX,
  PrimitiveType: 'M4 7H20V17H4Z',
  Enumeration: `${BOX}M8 9H16M8 12.5H16M8 16H16`,
  Signal: 'M3 6H16L21 12L16 18H3Z',
  Component: 'M7 7V4H21V20H7V17M7 10.5V13.5M3 7H11V10.5H3ZM3 13.5H11V17H3Z',
  Actor: 'M9.5 5.5a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0 -5 0M12 8V15M7 11H17M7.5 21L12 15L16.5 21',
  UseCase: 'M2 12a10 6 0 1 0 20 0a10 6 0 1 0 -20 0',
  Subject: 'M4 3H20V21H4ZM9 6.5H15M7 14a5 3 0 1 0 10 0a5 3 0 1 0 -10 0',
  ExtensionPoint: 'M2 12a10 7 0 1 0 20 0a10 7 0 1 0 -20 0M2.5 10.5H21.5M8 14.5H16',
  Include: `${DASHED_SHAFT}${OPEN_HEAD}M3 3H7M5 3V9M3 9H7`,
  Extend: `${DASHED_SHAFT}${OPEN_HEAD}M7 3H3V9H7M3 6H6`,
  Port: 'M12 3V8.5M12 15.5V21M8.5 8.5H15.5V15.5H8.5Z',
  Part: 'M2 4H22V20H2ZM7 10H17V16H7Z',
  Connector: 'M2 9H8V15H2ZM16 9H22V15H16ZM8 12H16',
  ProvidedInterface: 'M2 12H14M14 12a4 4 0 1 0 8 0a4 4 0 1 0 -8 0M2 7V17',
  RequiredInterface: 'M2 12H12M19 5a7 7 0 0 0 0 14',
  Collaboration:
    'M2.4 10.3A10 6 0 0 1 7 6.8M10 6.1H14M17 6.8A10 6 0 0 1 21.6 10.3M21.6 13.7A10 6 0 0 1 17 17.2M14 17.9H10M7 17.2A10 6 0 0 1 2.4 13.7',
  CollaborationUse:
    'M2.4 10.3A10 6 0 0 1 7 6.8M17 6.8A10 6 0 0 1 21.6 10.3M21.6 13.7A10 6 0 0 1 17 17.2M7 17.2A10 6 0 0 1 2.4 13.7M12 9.5V10.5M12 13.5V14.5',
  Node: CUBE,
  Device: `${CUBE}M6.5 16.5H13.5M6.5 12.5H13.5`,
  ExecutionEnvironment: `${CUBE}M8 11.5L13 14.5L8 17.5Z`,
  Artifact: PAGE,
  DeploymentSpecification: `${PAGE}M9 12.5H15M9 16.5H15`,
  Deployment: `${DASHED_SHAFT}${OPEN_HEAD}M3 3V9H4.5a3 3 0 0 0 0 -6Z`,
  Manifestation: `${DASHED_SHAFT}${OPEN_HEAD}M2 3H6L8 5V10H2Z`,
  CommunicationPath: 'M2 16H8V22H2ZM16 2H22V8H16ZM8 16L16 8',
  Behavior: 'M8 6H16a5 5 0 0 1 0 12H8a5 5 0 0 1 0 -12',
  Stereotype: `${BOX}M11.5 9L8.5 12L11.5 15M16 9L13 12L16 15`,
  Metaclass: `${BOX}M8 16V8.5L12 13L16 8.5V16`,
  InstanceSpecification: 'M3 5H21V19H3ZM7 14H17M8 10H11M14 10H16',
  Property: 'M4 10H8V14H4ZM12 12H21',
  Operation: 'M9 5C5.5 9 5.5 15 9 19M15 5C18.5 9 18.5 15 15 19',
  Parameter: 'M5 12H17M13 8L17 12L13 16',
  EnumerationLiteral: 'M5 12H7M11 12H20',
  Slot: 'M6 9.5H18M6 14.5H18',
  Comment: NOTE,
  Constraint: 'M9 4C5 4 8.5 12 4 12C8.5 12 5 20 9 20M15 4C19 4 15.5 12 20 12C15.5 12 19 20 15 20',
  Association: 'M4 20L20 4',
  DirectedAssociation: `M4 20L15 9${OPEN_HEAD}`,
  Aggregation: `${DIAMOND}M12 12L21 3`,
  Composition: `${DIAMOND}M12 12L21 3M5.5 18.5L6.2 15.2L9.5 14.5L8.8 17.8ZM3 21L12 12`,
  AssociationClass: 'M2 4H22M12 4V6.5M12 9V11M6 11H18V21H6ZM6 15H18',
  Generalization: `M3 21L14.5 9.5${HOLLOW_HEAD}`,
  Realization: `M3 21L5.5 18.5M8.5 15.5L11 13${HOLLOW_HEAD}`,
  Extension: `M3 21L21 3${HOLLOW_HEAD}M19 5L17.2 10L14 6.8Z`,
  DirectedRelationship: `${DASHED_SHAFT}${OPEN_HEAD}`,
  Usage: `${DASHED_SHAFT}${OPEN_HEAD}M3 3V6a2.5 2.5 0 0 0 5 0V3`,
  PackageImport: `${DASHED_SHAFT}${OPEN_HEAD}M5 3V9`,
  PackageMerge: `${DASHED_SHAFT}${OPEN_HEAD}M2 9V3L5 6.5L8 3V9`,
  TemplateBinding: `${DASHED_SHAFT}${OPEN_HEAD}M2 3H8M5 3V9`,
  Anchor: 'M4 20L6.5 17.5M10.5 13.5L13.5 10.5M17.5 6.5L20 4',
};

export const ICONS: Readonly<Record<string, PaletteIcon | undefined>> = Object.fromEntries(
  Object.entries(PATHS).map(([name, path]) => [name, { path }]),
);
