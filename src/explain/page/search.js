// Finding a row or a column by a part of its name. Choosing one asks why it goes.

class Search {
  constructor(player) {
    this.player = player;
    this.input = byId('search');
    this.box = byId('matches');
    this.matches = [];
    this.chosen = 0;
    this.input.oninput = this.input.onfocus = () => this.update();
    this.input.onblur = () => { this.box.hidden = true; };
    this.input.onkeydown = (event) => this.press(event);
    this.box.onmousedown = (event) => event.preventDefault();  // the input keeps the focus
  }

  /** The first few, with those of just that name ahead. */
  find(text) {
    const most = 12;
    const part = text.toLowerCase();
    const exact = [];
    const partial = [];
    for (const axis of ['columns', 'rows']) {
      this.player.trace.names[axis].forEach((name, index) => {
        if (name === text) exact.push({axis, index});
        else if (partial.length === most) return;
        else if (name.toLowerCase().includes(part)) partial.push({axis, index});
      });
    }
    return [...exact, ...partial].slice(0, most);
  }

  update() {
    const text = this.input.value.trim();
    this.matches = text ? this.find(text) : [];
    this.chosen = 0;
    this.box.hidden = !text;
    this.draw();
  }

  draw() {
    const {trace} = this.player;
    this.box.replaceChildren(...this.matches.map((place, k) => element(
        'button', {className: k === this.chosen ? 'chosen' : '', onclick: () => this.choose(place)},
        element('span', {className: `name ${place.axis}`}, trace.nameOf(place)),
        element('small', {}, `${place.axis.slice(0, -1)}, ${trace.fateOf(place)}`))));
    if (this.matches.length === 0) this.box.append(element('small', {}, 'No name contains that.'));
  }

  choose(place) {
    this.close();
    this.player.explain(place);
  }

  close() {
    this.box.hidden = true;
    this.input.blur();
  }

  press(event) {
    const move = {ArrowUp: -1, ArrowDown: 1}[event.key];
    if (event.key === 'Escape') this.close();
    if (event.key === 'Enter' && this.matches.length > 0) this.choose(this.matches[this.chosen]);
    if (move) {
      event.preventDefault();
      this.chosen = clamp(this.chosen + move, 0, this.matches.length - 1);
      this.draw();
    }
  }
}
