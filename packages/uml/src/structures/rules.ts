import { validators, type ElementRecord, type Extension } from '@armature/api';
import {
  attachmentsOf,
  elementOf,
  elementsOf,
  isA,
  lineageOf,
  portsOf,
  type Attachment,
  type Reader,
} from '../model';
import { isKnown, named, rule, warning } from '../validation/rule';

/** Whether all that a part's type inherits from was found, so that its ports are known. */
function isFullyTyped(model: Reader, part: ElementRecord): boolean {
  const type = elementOf(model, part, 'type');
  return !type || lineageOf(model, type).every(isKnown);
}

/** What one side of an assembly requires, if the other side has interfaces and provides none of it. */
function unmet(model: Reader, needy: Attachment, other: Attachment): ElementRecord | undefined {
  const [wanted, offered] = [
    elementsOf(model, needy.role, 'required'),
    elementsOf(model, other.role, 'provided').flatMap((one) => lineageOf(model, one)),
  ];
  const isTelling = offered.length > 0 && offered.every(isKnown) && wanted.every(isKnown);
  return isTelling && !wanted.some((one) => offered.includes(one)) ? wanted[0] : undefined;
}

export const rules: Extension = validators.of(
  rule('portOfPart', 'Connector', (connector, model) =>
    attachmentsOf(model, connector).map(
      ({ role, partWithPort: part }) =>
        isKnown(role) &&
        isKnown(part) &&
        isFullyTyped(model, part) &&
        !portsOf(model, part).includes(role) &&
        `It ends on ${named(role)}, which is no port of ${named(part)}.`,
    ),
  ),

  rule('twoConnectorEnds', 'Connector', (connector, model) => {
    return elementsOf(model, connector, 'end').length < 2 && 'A connector needs two ends.';
  }),

  rule('compatibleAssembly', 'Connector', (connector, model) => {
    const [one, other, third] = attachmentsOf(model, connector);
    if (!one?.partWithPort || !other?.partWithPort || third) return undefined;
    return [[one, other] as const, [other, one] as const].map(([needy, provider]) => {
      const wanted = unmet(model, needy, provider);
      return (
        wanted &&
        warning(
          `${named(needy.role)} requires ${named(wanted)}, which ${named(provider.role)} does not provide.`,
        )
      );
    });
  }),

  rule('pathBetweenNodes', 'CommunicationPath', (path, model) =>
    elementsOf(model, path, 'endType')
      .filter((end) => isKnown(end) && !isA(end, 'DeploymentTarget'))
      .map((end) => `It ends on ${named(end)}, which is not a node.`),
  ),
);
