// The list of steps, and the totals by rule.

/** Only the lines in sight exist, however long the list is. */
class StepList {
  constructor(player) {
    this.player = player;
    this.lineHeight = 24;  // as in page.css
    this.box = byId('steps');
    this.lines = this.box.appendChild(element('div'));
    this.box.onscroll = () => this.draw();
    byId('all-steps').onclick = () => player.walkAll();
  }

  relist() {
    const {list, subject} = this.player;
    byId('list-title').textContent = subject?.title ?? 'Steps';
    byId('fate').textContent = subject?.text ?? '';
    byId('fate').hidden = byId('all-steps').hidden = !subject;
    // Browsers cap an element's height, so a very long list scrolls faster than its lines.
    this.height = Math.min(list.length * this.lineHeight, 8e6);
    this.lines.style.height = `${this.height}px`;
  }

  /** Pixels of the list for each pixel scrolled. */
  get gearing() {
    const room = this.box.clientHeight;
    if (this.height <= room) return 1;
    return (this.player.list.length * this.lineHeight - room) / (this.height - room);
  }

  show(number) {
    const middle = (countUpTo(this.player.list, number) - 0.5) * this.lineHeight;
    const offset = middle - this.box.scrollTop * this.gearing;
    const room = this.box.clientHeight;
    if (offset < this.lineHeight || offset > room - this.lineHeight) {
      this.box.scrollTop = (middle - room / 2) / this.gearing;
    }
    this.draw();
  }

  draw() {
    const hidden = this.box.scrollTop * this.gearing;
    const first = Math.floor(hidden / this.lineHeight);
    const end = Math.ceil((hidden + this.box.clientHeight) / this.lineHeight);
    this.lines.replaceChildren(...this.player.list.slice(first, end).map((number, k) => {
      const line = this.line(number);
      line.style.top = `${this.box.scrollTop + (first + k) * this.lineHeight - hidden}px`;
      return line;
    }));
  }

  line(number) {
    const {trace, panel, number: current} = this.player;
    const text = number === 0 ? 'the original model'
                              : panel?.headline?.(number) || trace.steps[number].text;
    const className = number === current ? 'current' : number > current ? 'later' : '';
    const hue = trace.ruleOf(number)?.hue ?? 'transparent';
    const dot = withHue(element('span', {className: 'key'}), hue);
    return element('button', {className, title: text, onclick: () => this.player.go(number)},
                   element('small', {}, grouped(number)), dot, text);
  }
}

/** A click on a rule goes to its next step. */
class Totals {
  constructor(player) {
    const rules = [...player.trace.rules.values()].sort((a, b) => b.steps.length - a.steps.length);
    this.lines = rules.map(({name, summary, hue, steps}) => {
      const count = element('span', {className: 'count'});
      const bar = element('span', {className: 'bar'});
      bar.style.width = `${Math.max(2, 100 * steps.length / rules[0].steps.length)}%`;
      const onclick = () => player.go(steps[countUpTo(steps, player.number) % steps.length]);
      const button = element('button', {title: `${summary}. Click for its next step.`, onclick},
                             element('span', {}, name), count, bar);
      byId('totals').append(withHue(button, hue));
      return {steps, count, bar};
    });
  }

  show(number) {
    for (const {steps, count, bar} of this.lines) {
      const done = countUpTo(steps, number);
      count.textContent = `${grouped(done)} / ${grouped(steps.length)}`;
      bar.style.setProperty('--done', `${100 * done / steps.length}%`);
    }
  }
}
