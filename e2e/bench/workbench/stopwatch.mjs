// This function runs in the page, so it has to stand alone.

/** Times what follows a key press or a call, until the editor is idle. */
export function installStopwatch() {
  async function watch(start, work) {
    let last = start;
    let longestPause = 0;
    let showedProgress = false;
    function beat() {
      const now = performance.now();
      longestPause = Math.max(longestPause, now - last);
      last = now;
      showedProgress ||= document.querySelector('[role=progressbar]') !== null;
    }
    const heart = setInterval(beat, 10);
    await work();
    await window.armature.idle();
    clearInterval(heart);
    beat();
    return { time: last - start, longestPause, showedProgress };
  }

  window.timeCall = (work) => watch(performance.now(), work);

  /** Sets `window.timing`, which then waits for the next press of a key other than a modifier. */
  window.timeNextKey = (isDone = () => true) => {
    const afterHandlers = () => new Promise((resolve) => setTimeout(resolve));
    const untilDone = async () => {
      do await afterHandlers();
      while (!isDone());
    };
    window.timing = new Promise((resolve) => {
      function onKey({ key }) {
        if (['Alt', 'Control', 'Meta', 'Shift'].includes(key)) return;
        removeEventListener('keydown', onKey, true);
        resolve(watch(performance.now(), untilDone));
      }
      addEventListener('keydown', onKey, true);
    });
  };
}
