// Makes the library's styles fit for someone else's page.
import postcss from 'postcss';
import selectorParser from 'postcss-selector-parser';

/** @typedef {import('postcss-selector-parser').Node} Part */

const OWN_NAME = /^armature(?:-|$)/;
const CONDITIONS = ['media', 'container', 'supports'];

/** Matches everything, and weighs as much as three element names. */
const WEIGHT = ':not(head head head)';
const OURS = `${WEIGHT}:where(.armature, .armature *)`;
const STYLED_BY_ATTRIBUTE = 'svg, svg *, img, [contenteditable], [draggable], [hidden]';

/** What undoes a host's styles, and for which of our elements. Later entries win. */
const RESETS = [
  { where: '', declarations: 'all:revert' },
  // `revert` would undo their attributes too. This spares those, and with them a host's layers.
  { where: `:where(${STYLED_BY_ATTRIBUTE})`, declarations: 'all:revert-layer' },
  // Nothing is inherited from the page, except its ways to hide or disable the editor.
  { where: ':where(:not(.armature *))', declarations: 'all:initial;display:revert' },
  { where: ':where(.workbench)', declarations: 'visibility:inherit;pointer-events:inherit' },
];
const PSEUDO_RESET = ['::before', '::after', '::placeholder'].map((name) => OURS + name).join(',');

/**
 * @param {string} selectors
 * @returns {import('postcss-selector-parser').Root}
 */
function parse(selectors) {
  return selectorParser().astSync(selectors);
}

/**
 * @param {Part} part
 * @returns {boolean}
 */
function isOwn(part) {
  if (part.type === 'class') return OWN_NAME.test(part.value);
  const isList = part.type === 'pseudo' && [':is', ':where'].includes(part.value);
  return isList && part.nodes.every(isScoped);
}

/**
 * Whether it can match only one of our own elements, or something inside one.
 *
 * @param {import('postcss-selector-parser').Selector} selector
 * @returns {boolean}
 */
function isScoped({ nodes }) {
  return nodes.some((part, index) => {
    const onward = nodes.slice(index).find(({ type }) => type === 'combinator');
    return isOwn(part) && !['+', '~'].includes(onward?.value ?? '');
  });
}

/**
 * @param {import('postcss').Root} sheet
 * @returns {import('postcss').Rule[]} All but the steps of animations.
 */
function styleRulesOf(sheet) {
  /** @type {import('postcss').Rule[]} */
  const rules = [];
  sheet.walkRules((rule) => {
    const isStep = rule.parent instanceof postcss.AtRule && rule.parent.name === 'keyframes';
    if (!isStep) rules.push(rule);
  });
  return rules;
}

/**
 * The selectors and at-rules that could have an effect outside the editor.
 *
 * @param {string} css With no nested rules.
 * @returns {string[]}
 */
export function leaksIn(css) {
  const sheet = postcss.parse(css);
  const leaks = styleRulesOf(sheet)
    .flatMap(({ selector }) => parse(selector).nodes)
    .filter((selector) => !isScoped(selector))
    .map((selector) => String(selector).trim());
  sheet.walkAtRules(({ name, params }) => {
    const isOwnAnimation = name === 'keyframes' && OWN_NAME.test(params);
    if (!isOwnAnimation && !CONDITIONS.includes(name)) leaks.push(`@${name} ${params}`.trim());
  });
  return leaks;
}

/**
 * Undoes a host's rules for elements, such as `button`, and for class names that we use too, such
 * as `.toolbar`. Our own rules gain as much weight as the reset has, and come after it.
 *
 * @param {string} css
 * @returns {string}
 */
function shielded(css) {
  const sheet = postcss.parse(css);
  /** @type {Set<string>} */
  const classes = new Set();
  for (const rule of styleRulesOf(sheet)) {
    parse(rule.selector).walkClasses(({ value }) => void classes.add(`.${value}`));
    rule.selectors = rule.selectors.map((selector) => selector.replace(/^[\w*-]*/, `$&${WEIGHT}`));
  }
  const withOurNames = `:is(${[...classes].join(',')})`;
  const resets = RESETS.map(
    ({ where, declarations }) => `${OURS}${where},${OURS}${where}${withOurNames}{${declarations}}`,
  );
  return [...resets, `${PSEUDO_RESET}{all:revert}`, sheet.toString()].join('\n');
}

/**
 * Fails the build if a style could leak out of the editor, and keeps a host's from leaking in.
 *
 * @returns {import('vite').Plugin}
 */
export function guestStyles() {
  return {
    name: 'guest-styles',
    generateBundle: {
      order: 'post',
      handler(_options, bundle) {
        for (const file of Object.values(bundle)) {
          if (file.type !== 'asset' || !file.fileName.endsWith('.css')) continue;
          const css = Buffer.from(file.source).toString();
          const leaks = leaksIn(css);
          if (leaks.length > 0)
            this.error(`These styles lie outside .armature: ${leaks.join('; ')}`);
          file.source = shielded(css);
        }
      },
    },
  };
}
