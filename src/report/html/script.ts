/** Steps through the runs. It only moves highlights over what the page already shows. */
export const SCRIPT = `{
const viewers = [...document.querySelectorAll('.viewer')].map((root) => {
  const find = (selector) => root.querySelector(selector);
  const rows = [...root.querySelectorAll('tr[data-step]')];
  const [slider, pane, plot, overlay] = ['input', '.steps', '.plot', '.overlay'].map(find);
  const run = find('.figures').dataset;
  const states = Number(plot.dataset.states);
  const stateOf = (row) => parseInt(row.dataset.step);
  const rowOf = (state) => (state === '' ? at : rows.findLastIndex((row) => stateOf(row) <= Number(state)));
  let at = 0;

  function reveal(frame, element, margin) {
    const [outer, inner] = [frame.getBoundingClientRect(), element.getBoundingClientRect()];
    frame.scrollTop += Math.min(0, inner.top - outer.top - margin) || Math.max(0, inner.bottom - outer.bottom + margin);
  }

  function show(index) {
    at = Math.max(0, Math.min(rows.length - 1, index));
    const row = rows[at];
    const [state, nodes, edge] = row.dataset.step.split(' ');
    const boxes = nodes.split(',').map((node) => find('[data-node="' + node + '"]'));
    const event = find('[data-event="' + state + '"]');
    for (const old of root.querySelectorAll('.current')) old.classList.remove('current');
    for (const part of [row, event, ...boxes, find('[data-edge="' + edge + '"]')]) part?.classList.add('current');
    for (let fold = row; (fold = fold.parentElement.closest('.steps details')); ) fold.open = true;
    reveal(pane, row, 40);
    if (boxes[0]) reveal(find('.canvas'), boxes[0], 30);
    if (event) reveal(find('.sequence'), event, 40);
    slider.value = at;
    find('.now').textContent = 'Step ' + row.cells[0].textContent;
    find('.cursor').style.left = (100 * state) / states + '%';
    for (const readout of root.querySelectorAll('[data-column]')) {
      readout.textContent = row.querySelectorAll('.value, .truth')[readout.dataset.column].textContent;
    }
  }

  function press(key, stride) {
    const next = at === rows.length - 1 && run.kind === 'lasso' ? rowOf(run.loop) : at + stride;
    const targets = { ArrowLeft: at - stride, ArrowRight: next, Home: 0, End: rows.length - 1 };
    const target = key === 'l' ? rowOf(run.loop) : key === 'o' ? rowOf(run.obligation) : targets[key];
    if (target !== undefined) show(target);
    return target !== undefined;
  }

  slider.addEventListener('input', () => show(Number(slider.value)));
  root.addEventListener('click', ({ target, clientX }) => {
    const [button, row, node] = ['[data-key]', '[data-step]', '[data-node]'].map((each) => target.closest(each));
    const event = target.closest('[data-event]');
    if (button) press(button.dataset.key, 1);
    else if (row) show(rows.indexOf(row));
    else if (event) show(rowOf(event.dataset.event));
    else if (node) {
      const isThere = (each) => each.dataset.step.split(' ')[1].split(',').includes(node.dataset.node);
      const visit = [...rows.slice(at + 1), ...rows].find(isThere);
      if (visit) show(rows.indexOf(visit));
    } else if (plot.contains(target)) {
      const { left, width } = overlay.getBoundingClientRect();
      show(rowOf(Math.floor((states * (clientX - left)) / width)));
    }
  });
  find('.controls').hidden = false;
  root.classList.add('live');
  show(rowOf(run.obligation));
  return { root, press };
});

// Keys go to the run that has the focus, and otherwise to the first one in view.
document.addEventListener('keydown', (event) => {
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  const inView = viewers.filter(({ root }) => {
    const { top, bottom } = root.getBoundingClientRect();
    return !root.closest('details:not([open])') && bottom > 80 && top < innerHeight;
  });
  const focused = inView.find(({ root }) => root.contains(event.target));
  if (!focused && (event.key === 'Home' || event.key === 'End')) return;
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  if ((focused ?? inView[0])?.press(key, event.shiftKey ? 100 : 1)) event.preventDefault();
});
}`;
