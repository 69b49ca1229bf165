// What the popup bar, the connection handles and their menus offer.

export {
  assistantProviders,
  type AssistantOffer,
  type AssistantProvider,
  type EndQuery,
  type FarEndQuery,
  type RelationshipQuery,
} from '@armature/core';
