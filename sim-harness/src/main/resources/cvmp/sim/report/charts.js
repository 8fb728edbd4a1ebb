'use strict';
// Line and bar charts in SVG. All text goes in through textContent, so names from a network stay text.

// Okabe and Ito's colours and four more, with a marker each so that colour is never the only difference.
const STYLES = {
  'cv-mp-plus': {colour: '#0072b2', marker: 'M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0'},
  'cv-mp': {colour: '#d55e00', marker: 'M-3.5-3.5h7v7h-7z'},
  'q-mp': {colour: '#009e73', marker: 'M0-5l4.5 8h-9z'},
  'pw-mp': {colour: '#cc79a7', marker: 'M0-5l5 5-5 5-5-5z'},
  'd-mp': {colour: '#882255', marker: 'M5 0l-8 4.5v-9z'},
  'td-mp': {colour: '#999933', marker: 'M-5 0l8 4.5v-9z'},
  'hd-mp': {colour: '#332288', marker: 'M-1.5-5h3v3.5h3.5v3h-3.5v3.5h-3v-3.5h-3.5v-3h3.5z'},
  'ca-mp': {colour: '#8c510a', marker: 'M-4-4.5h8l-8 9h8z'},
  'sites': {colour: '#56b4e9', marker: 'M0 5l4.5-8h-9z'},
  'actuated': {colour: '#1c2430', dash: '7 4'},
  'fixed': {colour: '#e69f00', dash: '10 3 2 3'},
  'sumo-fixed': {colour: '#8a929e', dash: '2 3'},
  'sumo-actuated': {colour: '#7b4fa3', dash: '4 4'},
};

/** A policy with priority added keeps its colour, and has a dotted line. */
function styleOf(policy) {
  const plain = policy.replace(/\+priority$/, '');
  return plain === policy ? STYLES[policy] : {...STYLES[plain], dash: '1 4'};
}

function add(parent, tag, text) {
  const node = parent.appendChild(document.createElement(tag));
  if (text !== undefined) node.textContent = text;
  return node;
}

function draw(parent, tag, attributes, text) {
  const node = parent.appendChild(document.createElementNS('http://www.w3.org/2000/svg', tag));
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) node.setAttribute(key, value);
  }
  if (text !== undefined) node.textContent = text;
  return node;
}

/** With as many decimals as suit `like`, so that a margin matches its mean. */
function number(value, like = value) {
  const digits = Math.abs(like) >= 100 ? 0 : 1;
  return value.toLocaleString('en', {minimumFractionDigits: digits, maximumFractionDigits: digits});
}

/** A row of cells. A cell is text or a node, and the first `words` of them are not figures. */
function addRow(table, tag, words, cells) {
  const row = add(table, 'tr');
  cells.forEach((content, i) => {
    const cell = add(row, tag);
    if (i < words) cell.className = 'words';
    cell.append(content);
  });
  return row;
}

function estimateText(estimate) {
  if (!estimate) return '\u2013';
  return number(estimate.mean) + (estimate.margin == null ? '' : ' \u00b1 ' + number(estimate.margin, estimate.mean));
}

function steps(from, to, step) {
  const values = [];
  for (let i = Math.ceil(from / step); i * step <= to + 1e-9; i++) values.push(+(i * step).toFixed(6));
  return values;
}

/** An axis from 0, or a logarithmic one where one policy's collapse would flatten all the others. */
function valueAxis(values, mayBeLog) {
  const top = Math.max(1, ...values);
  const bottom = Math.min(...values);
  if (mayBeLog && bottom > 0 && top / bottom > 8) {
    const all = steps(-2, 6, 1).flatMap(power => [1, 2, 5].map(digit => digit * 10 ** power));
    const low = all.findLast(tick => tick <= bottom) ?? bottom;
    const high = all.find(tick => tick >= top) ?? top;
    const share = value => Math.log(Math.min(high, Math.max(low, value)) / low) / Math.log(high / low);
    return {log: true, ticks: all.filter(tick => tick >= low && tick <= high), share};
  }
  const power = 10 ** Math.floor(Math.log10(top / 4));
  const step = power * [1, 2, 5, 10].find(digit => digit * power >= top / 5);
  const high = Math.ceil(top / step) * step;
  return {log: false, ticks: steps(0, high, step), share: value => Math.min(1, Math.max(0, value / high))};
}

/** Adds all figures to their grid before drawing any, because each is drawn at its real width. */
function figures(container, charts) {
  container.replaceChildren();
  charts.map(() => add(container, 'figure')).forEach((figure, i) => charts[i](figure));
}

function frame(figure, title, height) {
  add(figure, 'figcaption', title);
  const width = Math.max(260, figure.clientWidth);
  return [draw(figure, 'svg', {width, height, role: 'img', 'aria-label': title}), width];
}

/** lines: [{policy, points: [{x, mean, margin}]}], or [{policy, level: {mean, margin}}] for a level line. */
function lineChart({title, lines, xFrom, xTo, xTicks, xText, height, markers}) {
  return figure => {
    const estimates = lines.flatMap(line => line.points ?? [line.level]);
    const axis = valueAxis(estimates.map(estimate => estimate.mean), markers);
    const [svg, width] = frame(figure, title + (axis.log ? ', log scale' : ''), height);
    const [left, right, top, bottom] = [46, width - 22, 10, height - 24];
    const x = value => left + (right - left) * (value - xFrom) / (xTo - xFrom || 1);
    const y = value => bottom - (bottom - top) * axis.share(value);
    for (const tick of axis.ticks) {
      draw(svg, 'path', {class: 'grid', d: `M${left} ${y(tick)}H${right}`});
      draw(svg, 'text', {x: left - 6, y: y(tick) + 4, 'text-anchor': 'end'}, tick.toLocaleString('en'));
    }
    const every = Math.ceil(xTicks.length * 48 / (right - left));
    xTicks.filter((_, i) => i % every === 0)
      .forEach(tick => draw(svg, 'text', {x: x(tick), y: height - 6, 'text-anchor': 'middle'}, xText(tick)));
    for (const {policy, points, level} of lines.slice().reverse()) {
      const style = styleOf(policy);
      const pen = {fill: 'none', stroke: style.colour, 'stroke-width': markers ? 2 : 1.5, 'stroke-dasharray': style.dash};
      if (level) {
        const [above, below] = [y(level.mean + (level.margin ?? 0)), y(level.mean - (level.margin ?? 0))];
        draw(svg, 'path', {d: `M${left} ${above}H${right}V${below}H${left}z`, fill: style.colour, opacity: 0.1});
        draw(draw(svg, 'path', {...pen, d: `M${left} ${y(level.mean)}H${right}`}), 'title', {}, `${policy}: ${estimateText(level)}`);
        continue;
      }
      const path = points.map(point => `${x(point.x).toFixed(1)} ${y(point.mean).toFixed(1)}`).join('L');
      draw(draw(svg, 'path', {...pen, d: 'M' + path}), 'title', {}, policy);
      for (const point of markers ? points : []) {
        if (point.margin) {
          const [above, below] = [y(point.mean + point.margin), y(point.mean - point.margin)];
          // A whisker that runs off the chart gets no cap, which would pass for its end.
          const caps = [above, below].filter(end => end > top && end < bottom).map(end => `M${x(point.x) - 3} ${end}h6`);
          draw(svg, 'path', {stroke: style.colour, d: `M${x(point.x)} ${above}V${below}` + caps.join('')});
        }
        const mark = draw(svg, 'path', {d: style.marker, fill: style.colour, transform: `translate(${x(point.x)} ${y(point.mean)})`});
        draw(mark, 'title', {}, `${policy} at ${xText(point.x)}: ${estimateText(point)}`);
      }
    }
  };
}

/** bars: [{policy, label, estimate, pale}] */
function barChart(title, bars) {
  return figure => {
    const [svg, width] = frame(figure, title, 24 * bars.length + 4);
    const left = 16 + 7 * Math.max(...bars.map(bar => bar.label.length));
    const right = width - 96;
    const longest = Math.max(1, ...bars.map(bar => bar.estimate.mean));
    const reach = Math.max(1, ...bars.map(bar => bar.estimate.mean + (bar.estimate.margin ?? 0)));
    const x = value => left + (right - left) * Math.min(1, Math.max(0, value) / Math.min(reach, 1.5 * longest));
    bars.forEach(({policy, label, estimate, pale}, i) => {
      const middle = 24 * i + 14;
      const margin = estimate.margin ?? 0;
      draw(svg, 'text', {x: left - 8, y: middle + 4, 'text-anchor': 'end'}, label);
      draw(svg, 'rect', {x: left, y: middle - 8, width: x(estimate.mean) - left, height: 16, rx: 2, fill: styleOf(policy).colour, opacity: pale ? 0.35 : 0.8});
      if (margin) {
        draw(svg, 'path', {stroke: '#000', fill: 'none', d: `M${x(estimate.mean - margin)} ${middle - 4}v8m0-4H${x(estimate.mean + margin)}m0-4v8`});
      }
      draw(svg, 'text', {class: 'value', x: x(estimate.mean + margin) + 6, y: middle + 4}, estimateText(estimate));
    });
  };
}
