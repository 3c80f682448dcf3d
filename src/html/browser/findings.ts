/** Filters the report's findings, and shows one page of them. */
type Finding = readonly [
  place: string,
  rule: string,
  message: string,
  fixable: boolean,
  grade: string,
];

const PAGE_SIZE = 25;

function element<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (found instanceof kind) return found;
  throw new Error(`The page has no #${id}.`);
}

function toRow([place, rule, message, , grade]: Finding): HTMLTableRowElement {
  const row = document.createElement('tr');
  for (const text of [place, message, rule, grade]) row.insertCell().textContent = text;
  return row;
}

function listFindings(findings: readonly Finding[]): void {
  const search = element('search', HTMLInputElement);
  const ruleChoice = element('rule', HTMLSelectElement);
  const gradeChoice = element('grade', HTMLSelectElement);
  const onlyFixable = element('fixable', HTMLInputElement);
  const [previous, next] = [
    element('previous', HTMLButtonElement),
    element('next', HTMLButtonElement),
  ];
  const texts = findings.map(([place, , message]) => `${place} ${message}`.toLowerCase());
  let matches = findings;
  let start = 0;

  const showFrom = (index: number): void => {
    if (index < 0 || (index > 0 && index >= matches.length)) return;
    start = index;
    const shown = matches.slice(start, start + PAGE_SIZE);
    const [first, last, total] = [start + 1, start + shown.length, matches.length].map((count) =>
      count.toLocaleString('en'),
    );
    element('rows', HTMLElement).replaceChildren(...shown.map(toRow));
    element('status', HTMLElement).textContent =
      shown.length > 0 ? `${first ?? ''}–${last ?? ''} of ${total ?? ''}` : 'No finding matches.';
    // A disabled button would drop the keyboard's focus.
    previous.ariaDisabled = String(start === 0);
    next.ariaDisabled = String(start + PAGE_SIZE >= matches.length);
  };

  const filter = (): void => {
    const words = search.value.toLowerCase().split(/\s+/);
    const [chosenRule, chosenGrade] = [ruleChoice.value, gradeChoice.value];
    const needsFix = onlyFixable.checked;
    matches = findings.filter(
      ([, rule, , fixable, grade], index) =>
        (chosenRule === '' || rule === chosenRule) &&
        (chosenGrade === '' || grade === chosenGrade) &&
        (fixable || !needsFix) &&
        words.every((word) => texts[index]?.includes(word)),
    );
    showFrom(0);
  };

  for (const control of [search, ruleChoice, gradeChoice, onlyFixable])
    control.addEventListener('input', filter);
  previous.addEventListener('click', () => showFrom(start - PAGE_SIZE));
  next.addEventListener('click', () => showFrom(start + PAGE_SIZE));
  filter();
}

const data = document.getElementById('data')?.textContent;
if (data) listFindings(JSON.parse(data) as Finding[]);
