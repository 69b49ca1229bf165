// No peer: it repaints one canvas of the screen's size for each event, and draws no diagram.
// It shows what the browser and the runner cost by themselves.
import { zoomByWheel } from '../views.js';

export default function control(root) {
  const canvas = root.appendChild(document.createElement('canvas'));
  canvas.width = innerWidth;
  canvas.height = innerHeight;
  const context = canvas.getContext('2d');
  let view = { x: 0, y: 0, zoom: 1 };
  const getView = () => view;

  function setView(next) {
    view = next;
    context.clearRect(0, 0, canvas.width, canvas.height);
    context.fillRect(view.x % 800, 100, 50, 50 * view.zoom);
  }

  canvas.addEventListener('pointermove', ({ buttons, movementX, movementY }) => {
    if (buttons) setView({ ...view, x: view.x + movementX, y: view.y + movementY });
  });
  zoomByWheel(canvas, getView, setView);
  return { load: () => setView(view), setView, getView, skips: ['drag1', 'drag500'] };
}
