// Both routers' results are measured here, by code that neither of them uses.
const SLACK = 0.01;

/** Each straight stretch of a route as a box, with stretches that go straight on joined. */
function stretchesOf(route) {
  const stretches = [];
  route.slice(1).forEach((to, index) => {
    const from = route[index];
    if (Math.hypot(to.x - from.x, to.y - from.y) < SLACK) return;
    const heading = Math.round(Math.atan2(to.y - from.y, to.x - from.x) * 100);
    if (stretches.at(-1)?.heading === heading) stretches.at(-1).to = to;
    else stretches.push({ from, to, heading });
  });
  return stretches.map(({ from, to }) => ({
    x: Math.min(from.x, to.x),
    y: Math.min(from.y, to.y),
    width: Math.abs(to.x - from.x),
    height: Math.abs(to.y - from.y),
  }));
}

/** Whether two boxes, which may be as thin as lines, reach into each other. */
export function overlap(a, b, gap = -SLACK) {
  return (
    a.x < b.x + b.width + gap &&
    b.x < a.x + a.width + gap &&
    a.y < b.y + b.height + gap &&
    b.y < a.y + a.height + gap
  );
}

function coincide(a, b) {
  const shared = (at, size) => Math.min(a[at] + a[size], b[at] + b[size]) - Math.max(a[at], b[at]);
  return (
    (a.height + b.height < SLACK && Math.abs(a.y - b.y) < 1 && shared('x', 'width') > 1) ||
    (a.width + b.width < SLACK && Math.abs(a.x - b.x) < 1 && shared('y', 'height') > 1)
  );
}

export function qualityOf(routes, { boxes, pairs }) {
  const lines = routes.map(stretchesOf);
  const quality = { bends: 0, length: 0, crossings: 0, overlaps: 0, throughShapes: 0 };
  lines.forEach((line, index) => {
    quality.bends += Math.max(line.length - 1, 0);
    const others = boxes.filter((_, at) => !pairs[index].includes(at));
    if (line.some((stretch) => others.some((box) => overlap(stretch, box))))
      quality.throughShapes++;
    const earlier = lines.slice(0, index).flat();
    for (const stretch of line) {
      quality.length += stretch.width + stretch.height;
      quality.crossings += earlier.filter((other) => overlap(stretch, other)).length;
      quality.overlaps += earlier.filter((other) => coincide(stretch, other)).length;
    }
  });
  return quality;
}

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[
    Math.min(Math.floor(values.length * share), values.length - 1)
  ];
}
