// Who gains and who loses. The verdicts come with the data; nothing is judged here.

const MOST_LISTED = 5;

/** A sign and a shape as well as a colour. */
function changeText(difference) {
  const span = document.createElement('span');
  if (!difference) return span;
  const {changeS, changeCi95S, verdict} = difference;
  const mark = {gains: '\u25bc\u00a0', loses: '\u25b2\u00a0'}[verdict];
  span.className = mark ? verdict : '';
  span.title = verdict;
  span.textContent = (mark ?? '') + (changeS < 0 ? '\u2212' : '+') + number(Math.abs(changeS))
    + (changeCi95S == null ? '' : ' \u00b1\u00a0' + number(changeCi95S, changeS));
  return span;
}

function showDifferences(table, rows, first, withVerdict) {
  table.replaceChildren();
  if (!rows.length) return;
  addRow(table, 'th', 1, [first, baseline().policy, subject().policy, 'Change']);
  for (const {party, difference} of rows) {
    const figures = [number(difference.baselineDelayS, 1), number(difference.delayS, 1), changeText(difference)];
    const row = addRow(table, 'td', 1, [party.name, ...figures]);
    if (withVerdict) add(row.lastChild, 'small', difference.verdict);
  }
}

function showGains() {
  const against = baseline() && subject().against[baseline().policy];
  $('compared').hidden = !against;
  if (!against) {
    const delays = withDelay(chosen()).map(cell => `${cell.policy} ${number(cell.metrics.meanDelayS.mean)}\u00a0s`);
    const others = Object.keys(subject().against);
    const remedy = others.length ? `${subject().policy} is compared with ${others.join(' and ')} only.`
      : scenario().baselines.length ? 'A comparison needs two policies.' : 'There is no baseline to compare with. Add actuated to --policies.';
    $('headline').textContent = delays.length ? `${remedy} Mean delay: ${delays.join(', ')}.` : 'No vehicle was due in these runs.';
    return;
  }
  $('headline').textContent = against.headline;
  $('beside').textContent = Object.values(subject().against).filter(other => other !== against).map(other => other.headline).join('\n');
  const rows = scenario().parties.map((party, i) => ({party, difference: against.differences[i]})).filter(row => row.difference);
  const at = level => rows.filter(row => row.party.level === level);
  showDifferences($('classes'), [...at('network'), ...at('class')], 'Mean delay over the whole trip (s)', true);
  const single = study.seeds.length === 1;
  for (const [verdict, table, sign] of [['loses', 'losers', 1], ['gains', 'gainers', -1]]) {
    const largest = (level, test) => at(level).filter(row => test(row.difference))
      .sort((a, b) => sign * (b.difference.changeS - a.difference.changeS)).slice(0, MOST_LISTED);
    const clear = ['approach', 'movement'].flatMap(level => largest(level, difference => difference.verdict === verdict));
    // A starved movement must show even where the seeds are too few to be sure of it.
    const doubtful = largest('movement', difference => difference.verdict !== verdict && sign * difference.changeS >= 1)
      .filter(row => clear.every(sure => sign * row.difference.changeS > sign * sure.difference.changeS)).slice(0, 3);
    $(verdict).textContent = (against[verdict] ? against[verdict][0].toUpperCase() + against[verdict].slice(1) : `No class, approach or movement clearly ${verdict}.`)
      + (doubtful.length ? ' Changes without a mark may be chance.' : '');
    showDifferences($(table), [...clear, ...doubtful], 'Mean delay at the junction (s)', false);
  }
  $('method').textContent = single
    ? 'These figures are from one seed, so no difference is called clear. Run more with --seeds 1-5.'
    : `Both policies met the same demand under each of ${study.seeds.length} seeds. A change is marked as clear if it is at least 1 s and`
      + ' passes a paired t-test, with allowance for the number of approaches or movements compared. So \u00b1, the 95 % confidence interval'
      + ' of one change alone, can leave out 0 where there is no clear difference. More seeds find smaller changes.';
}
