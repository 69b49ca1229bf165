import { connect } from '../armature-embed.js';

const frame = document.querySelector('iframe');
const byId = (id) => document.getElementById(id);

/** The editor that is served beside this page, unless `?editor=URL` names another. */
function editorUrl() {
  const url = new URL(new URLSearchParams(location.search).get('editor') ?? '..', location.href);
  if (!['http:', 'https:'].includes(url.protocol)) throw new Error('The editor needs an HTTP URL.');
  url.searchParams.set('embed', '1');
  url.searchParams.set('origin', location.origin);
  return url;
}

/** Makes a listener that shows its failure on the page. */
function reporting(work) {
  return async () => {
    try {
      await work();
      byId('problem').hidden = true;
    } catch (error) {
      byId('problem').textContent = error.message;
      byId('problem').hidden = false;
    }
  };
}

async function loadSample(editor) {
  const response = await fetch('orders.armature');
  await editor.open({ name: 'orders.armature', data: await response.text() });
}

async function exportSvg(editor) {
  const svg = await editor.export({ format: 'svg' });
  const [picture, download] = [byId('picture'), byId('download')];
  picture.src = download.href = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  picture.hidden = download.hidden = false;
}

async function logChange(editor) {
  const { diagrams } = await editor.describe();
  const total = (kind) => diagrams.reduce((sum, diagram) => sum + diagram[kind].length, 0);
  const [item, time] = [document.createElement('li'), document.createElement('time')];
  time.textContent = new Date().toLocaleTimeString();
  item.append(`${total('nodes')} nodes, ${total('edges')} edges`, time);
  byId('events').prepend(item);
}

async function start() {
  frame.src = editorUrl();
  const editor = connect(frame);
  const onChange = reporting(() => logChange(editor));
  const onLoad = reporting(() => loadSample(editor));
  const onExport = reporting(() => exportSvg(editor));
  editor.on('change', onChange);
  byId('load').addEventListener('click', onLoad);
  byId('export').addEventListener('click', onExport);

  await loadSample(editor);
  byId('load').disabled = byId('export').disabled = false;
}

await reporting(start)();
