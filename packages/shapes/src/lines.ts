export const arrow = {
  id: 'arrow',
  name: 'Arrow',
  style: { endArrow: 'arrow', radius: 6 },
} as const;

export const line = { id: 'line', name: 'Line', style: { radius: 6 } } as const;
