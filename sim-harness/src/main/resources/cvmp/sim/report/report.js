// Fills the page from the study's data, for the chosen scenario and CV share.

const $ = id => document.getElementById(id);
const study = JSON.parse($('data').textContent);
const METRICS = {
  meanDelayS: 'Mean delay (s)',
  maxVehicles: 'Peak vehicles',
  maxQueued: 'Peak queued',
  maxSpillover: 'Peak spillover',
};
const BY_CLASS = {
  personDelayS: 'All persons',
  busDelayS: 'Buses',
  tramDelayS: 'Trams',
  emergencyDelayS: 'Emergency vehicles',
  otherTrafficDelayS: 'Other traffic',
  allPedestriansDelayS: 'Pedestrians',
};
const MOST_OPEN_NOTES = 3;
const FRAME_MS = 120;
// The page opens near this share: at 0 % the policies all look alike, and at 100 % there is nobody unheard.
const FIRST_SHARE = 0.3;
const unique = values => [...new Set(values)];
const scenario = () => study.scenarios[$('scenario').selectedIndex];
const hearing = () => scenario().cells.filter(cell => cell.share != null);
const chosen = () => scenario().cells.filter(cell => cell.share == null || cell.mix === $('mix').value);
const subject = () => chosen().find(cell => cell.policy === $('policy').value);
const baseline = () => chosen().find(cell => cell.policy === $('baseline').value && subject().against[cell.policy]);
const withDelay = cells => cells.filter(cell => cell.metrics.meanDelayS);
const nearest = (cells, share) => cells.slice().sort((a, b) => Math.abs(a.share - share) - Math.abs(b.share - share))[0];
let player = null;

function fill(select, labels) {
  select.replaceChildren(...labels.map(label => new Option(label, label)));
}

function clockText(timeS, withSeconds) {
  const parts = [Math.floor(timeS / 3600), Math.floor(timeS / 60) % 60, Math.floor(timeS) % 60];
  return parts.slice(0, withSeconds ? 3 : 2).map((part, i) => String(part).padStart(i ? 2 : 1, '0')).join(':');
}

function showHeader() {
  const {name, first, conditions, warnings, notes, cells} = scenario();
  document.title = $('title').textContent = 'cvmp study: ' + name;
  const origins = Object.entries(study.byOrigin);
  $('settings').textContent = [
    `SUMO, ${Math.round(first.durationS / 60)} simulated minutes`,
    (study.seeds.length > 1 ? 'seeds ' : 'seed ') + study.seeds.join(', '),
    `${first.messages === 'report' ? 'report' : first.messages.toUpperCase()}s at ${first.rateHz} Hz`,
    first.scale !== 1 && `demand \u00d7 ${first.scale}`,
    `${first.timings ?? 'lab'} timings`,
    first.stepS < 1 && `${first.stepS} s steps`,
    first.rangeM && `${first.rangeM} m range`,
    first.loss && `${number(100 * first.loss)} % loss`,
    first.delayMs && `${first.delayMs} ms delay`,
    first.positionErrorM && `${first.positionErrorM} m position error`,
    first.idChangeS && `new ids every ${first.idChangeS} s`,
    ...origins.map(([edge, share]) => `${number(100 * share)} % connected from ${edge}`),
    study.warmUpDays && `${study.warmUpDays} warm-up ${study.warmUpDays === 1 ? 'day' : 'days'}`,
    ...study.faults.map(fault => `fault ${fault}`),
  ].filter(Boolean).join(' \u00b7 ');
  $('warnings').textContent = warnings.join('\n');
  for (const [list, lines] of [[$('conditions'), conditions], [$('notes'), notes]]) {
    list.replaceChildren();
    lines.forEach(line => add(list, 'li', line));
  }
  Object.assign($('more'), {hidden: !notes.length, open: notes.length <= MOST_OPEN_NOTES});
  $('more').firstChild.textContent = `Notes on single signals (${notes.length})`;
  document.querySelectorAll('.at').forEach(span => span.textContent = hearing().length ? `at ${$('mix').value} connected` : '');
  document.querySelectorAll('.legend').forEach(legend => showLegend(legend, unique(cells.map(cell => cell.policy))));
}

function showLegend(legend, policies) {
  legend.replaceChildren();
  for (const policy of policies) {
    const {colour, dash, marker} = styleOf(policy);
    const entry = add(legend, 'span');
    const svg = draw(entry, 'svg', {viewBox: '-14 -6 28 12'});
    draw(svg, 'path', {d: 'M-14 0H14', stroke: colour, 'stroke-width': 2, 'stroke-dasharray': dash});
    if (marker) draw(svg, 'path', {d: marker, fill: colour});
    entry.append(policy);
  }
}

function shareChart(title, cells, xTo, xStep) {
  const lines = unique(cells.map(cell => cell.policy)).map(policy => ({
    policy,
    points: cells.filter(cell => cell.policy === policy)
      .map(cell => ({x: 100 * cell.share, ...cell.metrics.meanDelayS}))
      .sort((a, b) => a.x - b.x),
  }));
  for (const cell of withDelay(scenario().cells).filter(cell => cell.share == null)) {
    lines.push({policy: cell.policy, level: cell.metrics.meanDelayS});
  }
  return lineChart({title, lines, xFrom: 0, xTo, xTicks: steps(0, xTo, xStep), xText: x => Math.round(x) + ' %', height: 300, markers: true});
}

function showShares() {
  const even = withDelay(hearing()).filter(cell => cell.mainShare == null);
  const uneven = withDelay(hearing()).filter(cell => cell.mainShare != null);
  const charts = even.length ? [shareChart('Mean delay (s)', even, 100, 10)] : [];
  if (uneven.length) {
    const title = `Mean delay (s) by side-road share, main road at ${Math.round(100 * uneven[0].mainShare)} %`;
    charts.push(shareChart(title, uneven, Math.max(5, ...uneven.map(cell => 100 * cell.share)), 5));
  }
  $('by-share').hidden = !charts.length;
  figures($('share-charts'), charts);
}

function showMetrics() {
  const titles = Object.entries({...METRICS, pedestrianDelayS: 'Pedestrian delay (s)'});
  figures($('metric-charts'), titles.flatMap(([key, title]) => {
    const bars = chosen().filter(cell => cell.metrics[key])
      .map(cell => ({policy: cell.policy, label: cell.policy, estimate: cell.metrics[key]}));
    return bars.length ? [barChart(title, bars)] : [];
  }));
}

function showSeries() {
  const {beginS, periodS} = scenario();
  const xTo = beginS + periodS * Math.max(...chosen().map(cell => cell.series.queued.length));
  const stepS = [60, 120, 300, 600, 900, 1800, 3600, 7200].find(step => step * 6 >= xTo - beginS) ?? 21600;
  const titles = {vehicles: 'Vehicles in the network', queued: 'Queued vehicles', spillover: 'Spillover'};
  figures($('time-charts'), Object.entries(titles).map(([key, title]) => lineChart({
    title,
    lines: chosen().map(cell => ({policy: cell.policy, points: smoothed(cell.series[key], beginS, periodS)})),
    xFrom: beginS, xTo, xTicks: steps(beginS, xTo, stepS), xText: timeS => clockText(timeS), height: 230,
  })));
}

/** Pools frames in fives, or the signal cycle would hide the trend. */
function smoothed(values, beginS, periodS) {
  return steps(0, values.length - 1, 5).map(start => {
    const pool = values.slice(start, start + 5);
    return {x: beginS + periodS * (start + pool.length / 2), mean: pool.reduce((a, b) => a + b) / pool.length};
  });
}

function showFairness() {
  const mixed = hearing().filter(cell => cell.metrics.cvDelayS && cell.metrics.nvDelayS);
  const mix = mixed.some(cell => cell.mix === $('mix').value) ? $('mix').value : nearest(mixed, 0.5)?.mix;
  $('fairness').hidden = !mix;
  $('fair-mix').textContent = mix;
  const bars = mixed.filter(cell => cell.mix === mix).flatMap(({policy, metrics}) => [
    {policy, label: policy + ', CV', estimate: metrics.cvDelayS},
    {policy, label: `non-CV (\u00d7 ${(metrics.nvDelayS.mean / metrics.cvDelayS.mean).toFixed(2)})`, estimate: metrics.nvDelayS, pale: true},
  ]);
  figures($('fair-charts'), mix ? [barChart('Mean delay (s)', bars)] : []);
}

function showWaits() {
  const against = chosen().find(cell => cell.policy === $('baseline').value);
  const waitText = cell => cell.longestWait ? String(Math.round(cell.longestWait.timeS)) : '\u2013';
  const beside = value => against ? [value()] : [];
  $('waits').replaceChildren();
  addRow($('waits'), 'th', 2, ['Policy', 'CV share', 'CV delay (s)', 'Non-CV delay (s)', 'Longest wait (s)',
    ...beside(() => `Under ${against.policy} (s)`), 'Longest at']);
  for (const cell of scenario().cells) {
    addRow($('waits'), 'td', 2, [cell.policy, cell.mix, estimateText(cell.metrics.cvDelayS), estimateText(cell.metrics.nvDelayS),
      waitText(cell), ...beside(() => waitText(against)), cell.longestWait?.where ?? '\u2013'])
      .classList.toggle('chosen', chosen().includes(cell));
  }
}

function showClasses() {
  const {cells} = scenario();
  const columns = Object.entries(BY_CLASS).filter(([key]) => cells.some(cell => cell.metrics[key]));
  $('by-class').hidden = !cells.some(({metrics}) => metrics.busDelayS || metrics.tramDelayS || metrics.emergencyDelayS);
  $('class-delays').replaceChildren();
  addRow($('class-delays'), 'th', 2, ['Policy', 'CV share', ...columns.map(([, title]) => title + ' (s)')]);
  for (const cell of cells) {
    const without = cells.find(other => other.mix === cell.mix && other.policy + '+priority' === cell.policy);
    const change = key => {
      const share = 100 * (cell.metrics[key]?.mean / without?.metrics[key]?.mean - 1);
      return Number.isFinite(share) ? ` (${share < 0 ? '\u2212' : '+'}${Math.abs(share).toFixed(1)}\u00a0%)` : '';
    };
    addRow($('class-delays'), 'td', 2, [cell.policy, cell.mix, ...columns.map(([key]) => estimateText(cell.metrics[key]) + change(key))])
      .classList.toggle('chosen', chosen().includes(cell));
  }
}

function showTable() {
  const {cells} = scenario();
  const columns = Object.entries({...METRICS, cvDelayS: 'CV delay (s)', nvDelayS: 'Non-CV delay (s)', pedestrianDelayS: 'Pedestrian delay (s)', personDelayS: 'Person delay (s)'})
    .filter(([key]) => cells.some(cell => cell.metrics[key]));
  $('results').replaceChildren();
  addRow($('results'), 'th', 2, ['Policy', 'CV share', ...columns.map(([, title]) => title), 'Blind runs', 'Guard faults', 'Collisions', 'Teleports']);
  for (const cell of cells) {
    const blind = cell.share == null ? '\u2013' : `${cell.blindRuns} of ${study.seeds.length}`;
    const figures = columns.map(([key]) => estimateText(cell.metrics[key]));
    addRow($('results'), 'td', 2, [cell.policy, cell.mix, ...figures, blind, cell.guardFaults, cell.collisions, cell.teleports])
      .classList.toggle('chosen', chosen().includes(cell));
  }
}

function showMaps() {
  const {map, beginS, periodS} = scenario();
  const box = mapBounds(map, map.junctions[$('view').selectedIndex - 1]);
  $('maps').classList.toggle('wide', box.right - box.left > 2 * (box.top - box.bottom));
  $('clock').textContent = clockText(beginS + periodS * (+$('frame').value + 0.5), true);
  for (const figure of $('maps').children) {
    const {frames} = chosen().find(cell => cell.policy === figure.querySelector('select').value);
    const at = Math.min(+$('frame').value, frames.queues.length - 1);
    const queues = frames.queues[at] ?? '';
    const standing = [...queues].reduce((sum, letter) => sum + letter.charCodeAt(0) - EMPTY_QUEUE, 0);
    figure.querySelector('span').textContent = `about ${standing} vehicles standing`;
    drawMap(figure.querySelector('canvas'), map, box, queues, frames.signals[at] ?? 'r'.repeat(map.heads.length));
  }
}

function show() {
  [showHeader, showGains, showWaits, showClasses, showJunction, showTimeSpace, showShares, showMetrics, showSeries, showMaps, showFairness, showTable].forEach(part => part());
}

function openScenario() {
  const {cells, map, periodS} = scenario();
  const mix = $('mix').value;
  const mixes = unique(hearing().map(cell => cell.mix));
  fill($('mix'), mixes);
  $('mix').value = mixes.includes(mix) ? mix : nearest(hearing(), FIRST_SHARE)?.mix;
  $('mix').parentElement.hidden = !mixes.length;
  fill($('view'), ['Whole network', ...map.junctions.map(junction => shortName(junction.name))]);
  const policies = unique(cells.map(cell => cell.policy));
  const {baselines} = scenario();
  fill($('policy'), policies);
  $('policy').value = policies.find(policy => policy !== baselines[0]) ?? policies[0];
  fill($('baseline'), baselines);
  // A study that compares priority opens on that comparison.
  const added = policies.find(policy => policy.endsWith('+priority'));
  if (added) {
    $('policy').value = added;
    $('baseline').value = added.replace('+priority', '');
  }
  $('baseline').parentElement.hidden = !baselines.length;
  fill($('junction'), unique([...cells.flatMap(cell => cell.greens), ...scenario().parties].map(row => row.junction).filter(Boolean)));
  fill($('direction'), cells[0].timeSpace.map(diagram => diagram.direction));
  $('maps').querySelectorAll('select').forEach((select, i) => {
    fill(select, policies);
    select.value = i ? $('baseline').value || policies.at(-1) : $('policy').value;
  });
  $('maps').children[1].hidden = policies.length < 2;
  $('frame').max = Math.max(...cells.map(cell => cell.frames.queues.length)) - 1;
  $('frame').value = Math.floor($('frame').max / 2);
  $('map-note').textContent = `Seed ${study.seeds[0]}. Each frame shows every lane's mean queue over ${periodS} s, and the signals in the middle of that time.`;
  show();
}

function togglePlay() {
  clearInterval(player);
  player = player ? null : setInterval(() => {
    $('frame').value = (+$('frame').value + 1) % (+$('frame').max + 1);
    showMaps();
  }, FRAME_MS);
  $('play').textContent = player ? 'Pause' : 'Play';
}

fill($('scenario'), study.scenarios.map(each => each.name));
$('scenario').parentElement.hidden = study.scenarios.length < 2;
$('scenario').onchange = openScenario;
$('mix').onchange = $('policy').onchange = $('baseline').onchange = show;
// A phone also resizes its window as it scrolls.
let drawnWidth = innerWidth;
window.onresize = () => {
  if (innerWidth !== drawnWidth) show();
  drawnWidth = innerWidth;
};
$('junction').onchange = showJunction;
$('direction').onchange = showTimeSpace;
$('frame').oninput = $('view').onchange = $('maps').onchange = showMaps;
$('play').onclick = togglePlay;
openScenario();
