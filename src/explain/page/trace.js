// The trace, as page.cpp writes it. Step 0 is the original model. A place is a row or a column:
// {axis: 'rows' or 'columns', index}.

const ruleHues = ['#2c6bd0', '#e0902a', '#16866f', '#c8486f', '#7d62c9', '#6f9c2c', '#1e9fb8',
                  '#a9693c', '#cf62c0', '#657a94', '#b8a81e', '#d2553f'];

class Trace {
  constructor(data) {
    this.name = data.name;
    this.status = data.status;
    this.matrix = {start: data.start, index: data.index, value: data.value};
    this.names = {rows: data.rows, columns: data.columns};
    this.removals = {rows: data.rowsRemovedIn, columns: data.columnsRemovedIn};
    this.last = data.steps.length;

    const original = [null, 0, '', [], [], [], [], 0, 0, [], data.rows.length, data.columns.length,
                      data.index.length];
    this.steps = [original, ...data.steps].map(Trace.readStep);

    /** The rules that took a step, in the order of their first. */
    this.rules = new Map();
    for (const {rule, number} of this.steps.slice(1)) {
      if (!this.rules.has(rule)) {
        const hue = ruleHues[this.rules.size % ruleHues.length];
        this.rules.set(rule, {name: spaced(rule), summary: data.summaries[rule], hue, steps: []});
      }
      this.rules.get(rule).steps.push(number);
    }
  }

  static readStep(fields, number) {
    const [rule, choice, text, rows, columns, changedRows, changedColumns, premiseRows,
           premiseColumns, dependsOn, ...left] = fields;
    return {number, rule, choice, text, rows, columns, premiseRows, premiseColumns, dependsOn,
            changed: {rows: changedRows, columns: changedColumns},
            left: {rows: left[0], columns: left[1], nonzeros: left[2]}};
  }

  ruleOf(number) { return this.rules.get(this.steps[number].rule); }
  nameOf({axis, index}) { return this.names[axis][index]; }

  /** The step that removed it, or Infinity. */
  removedIn({axis, index}) { return this.removals[axis][index] || Infinity; }

  fateOf(place) {
    const number = this.removedIn(place);
    return number === Infinity ? 'stays' : `goes in step ${grouped(number)}`;
  }

  /** The step and all that it depends on, in order. */
  chainTo(last) {
    const needed = new Set([last]);
    for (const number of needed) {
      for (const earlier of this.steps[number].dependsOn) needed.add(earlier);
    }
    return [...needed].sort((a, b) => a - b);
  }

  stepsInvolving({axis, index}) {
    return this.steps.filter((step) => step[axis].includes(index)).map((step) => step.number);
  }

  placeNamed(name) {
    this.places ??= new Map(['rows', 'columns'].flatMap(
        (axis) => this.names[axis].map((each, index) => [each, {axis, index}])));
    return this.places.get(name);
  }
}
