import { Facet } from '../extension/facet';
import type { DerivedLayout } from './types';

export const derivedLayouts = new Facet<DerivedLayout>('derived layouts');
