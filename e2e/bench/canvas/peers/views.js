// A view is `{ x, y, zoom }`, with screen position = model position × zoom + (x, y).

const NOTCH = 1.2;

export const toScreen = (point, view) => ({
  x: point.x * view.zoom + view.x,
  y: point.y * view.zoom + view.y,
});

/** For a library that has no wheel zoom of its own. */
export function zoomByWheel(element, getView, setView) {
  const onWheel = (event) => {
    event.preventDefault();
    const { x, y, zoom } = getView();
    const factor = event.deltaY < 0 ? NOTCH : 1 / NOTCH;
    setView({
      x: event.clientX - (event.clientX - x) * factor,
      y: event.clientY - (event.clientY - y) * factor,
      zoom: zoom * factor,
    });
  };
  element.addEventListener('wheel', onWheel, { passive: false });
}
