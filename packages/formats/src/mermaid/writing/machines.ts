import { chartOf } from '../../textual/out/behaviors-of';
import { chartLines, type ChartDialect } from '../../textual/out/chart-lines';
import { indented } from '../../textual/out/spelling';
import type { Survey } from '../../textual/out/survey';
import { quoted, safe, styleLines } from './text';

const DIALECT: ChartDialect = {
  stereotypes: { choice: 'choice', junction: 'choice', fork: 'fork', join: 'join' },
  describesComposites: false,
  safe,
  quoted,
};

/** A diagram of a UML state machine. `direction` is such as `LR`. */
export function machineLines(
  survey: Survey,
  direction: string,
  idOf: (key: string) => string,
): string[] {
  const chart = chartOf(survey, false);
  const styles = chart.nodes.flatMap(({ key, type, style }) =>
    type === 'state' ? styleLines(idOf(key), style) : [],
  );
  const body = chartLines(chart, DIALECT, idOf, survey.losses);
  return ['stateDiagram-v2', ...indented([`direction ${direction}`, ...body, ...styles])];
}
