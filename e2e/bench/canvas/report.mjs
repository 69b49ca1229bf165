import { figure, median, printTable, ratio, verdict } from '../support/figures.mjs';

const OURS = 'armature';
const CONTROL = 'control';
const SIZES = { compared: 10_000, huge: 100_000 };

/** What is compared with the peers, and by how much Armature has to beat the best of them. */
const MARGINS = [
  { title: 'Load, ms', path: 'load.time', margin: 1 },
  { title: 'Show the whole diagram, ms', path: 'fit.time', margin: 5 },
  { title: 'Pan at 100%, CPU ms a frame', path: 'pan.cpu', margin: 1.5 },
  { title: 'Pan with all in view, CPU ms a frame', path: 'panFitted.cpu', margin: 10 },
  { title: 'Wheel from fitted to 100%, ms', path: 'wheel.total', margin: 2.5 },
  { title: 'Drag one shape, CPU ms a frame', path: 'drag1.cpu', margin: 1 },
  { title: 'Drag 500 shapes, CPU ms a frame', path: 'drag500.cpu', margin: 3 },
  { title: 'Heap with all in view, MB', path: 'fit.heap', margin: 1 },
];
const GESTURES = {
  pan: 'Pan at 100%',
  panFitted: 'Pan with all in view',
  drag1: 'Drag one shape',
  drag500: 'Drag 500 shapes',
};
const MOST_FRAMES = { median: 1.2, p95: 2 };
const MOST_GROWTH = 12;

/** The median over the rounds in which the gesture took effect. */
function valueOf(runs, target, count, path) {
  const [measure, key] = path.split('.');
  const taken = runs
    .filter((run) => run.target === target && run.count === count)
    .map((run) => run[measure])
    .filter((result) => result && result.tookEffect !== false);
  return median(taken.map((result) => result[key]));
}

const targetsAt = (runs, count) => [
  ...new Set(runs.filter((run) => run.count === count).map(({ target }) => target)),
];

function printAll(runs, count) {
  const targets = targetsAt(runs, count);
  const rows = MARGINS.map(({ title, path }) => [
    title,
    ...targets.map((target) => figure(valueOf(runs, target, count, path))),
  ]);
  printTable([`${figure(count)} shapes`, ...targets], rows);
}

function printMargins(runs) {
  const peers = targetsAt(runs, SIZES.compared).filter((name) => ![OURS, CONTROL].includes(name));
  if (peers.length === 0) return;
  const rows = MARGINS.map(({ title, path, margin }) => {
    const ours = valueOf(runs, OURS, SIZES.compared, path);
    const [best] = peers
      .map((name) => ({ name, value: valueOf(runs, name, SIZES.compared, path) }))
      .filter(({ value }) => value !== undefined)
      .sort((a, b) => a.value - b.value);
    const lead = best?.value / ours;
    const rival = best ? `${figure(best.value)} (${best.name})` : '–';
    return [title, figure(ours), rival, ratio(lead), `${margin}×`, verdict(lead >= margin)];
  });
  printTable(['Against the peers', 'Armature', 'Best peer', 'Lead', 'Wanted', 'Holds'], rows);
}

function printFrames(runs, count) {
  const frame = valueOf(runs, CONTROL, count, 'pan.median');
  const rows = Object.entries(GESTURES).map(([measure, title]) => {
    const value = (key) => valueOf(runs, OURS, count, `${measure}.${key}`);
    const holds = Object.entries(MOST_FRAMES).every(([key, most]) => value(key) / frame <= most);
    const frames = Object.keys(MOST_FRAMES).map((key) => ratio(value(key) / frame));
    return [title, ...frames, verdict(holds), figure(value('grab')), figure(value('drop'))];
  });
  const title = `${figure(count)} shapes, in frames of the control`;
  printTable([title, 'Median', '95th percentile', 'Holds', 'Grab, ms', 'Drop, ms'], rows);
}

function printGrowth(runs) {
  const rows = MARGINS.filter(({ path }) => ['load.time', 'fit.heap'].includes(path)).map(
    ({ title, path }) => {
      const [small, large] = Object.values(SIZES).map((count) => valueOf(runs, OURS, count, path));
      const growth = large / small;
      return [title, figure(small), figure(large), ratio(growth), verdict(growth <= MOST_GROWTH)];
    },
  );
  printTable(['Growth', ...Object.values(SIZES).map(figure), 'Factor', 'Holds'], rows);
}

export function printReport(runs) {
  const counts = [...new Set(runs.map(({ count }) => count))];
  for (const count of counts) printAll(runs, count);
  printMargins(runs);
  for (const count of counts) {
    if (targetsAt(runs, count).includes(CONTROL)) printFrames(runs, count);
  }
  if (Object.values(SIZES).every((count) => counts.includes(count))) printGrowth(runs);
}
