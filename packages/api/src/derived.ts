// Diagrams whose whole picture follows from the model.

export {
  derivedLayout,
  type DerivedGesture,
  type DerivedLayout,
  type DerivedLine,
  type DerivedNode,
  type DerivedView,
  type DerivingContext,
  type GestureContext,
  type Interpretation,
  type LineEnd,
} from '@armature/core';
