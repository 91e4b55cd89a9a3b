// The buttons, the slider, and the plot of what is left with each step's rule beneath it.

const measures = ['nonzeros', 'columns', 'rows'];

class Timeline {
  constructor(player) {
    this.player = player;
    this.trace = player.trace;
    this.canvas = byId('plot');
    this.context = this.canvas.getContext('2d', {willReadFrequently: true});
    this.timer = null;

    const moves = {first: -Infinity, back: -1, forward: 1, last: Infinity};
    for (const [id, count] of Object.entries(moves)) byId(id).onclick = () => this.move(count);
    byId('play').onclick = () => this.toggle();
    byId('slider').max = this.trace.last;
    byId('slider').oninput = (event) => this.seek(event.target.valueAsNumber);
    this.canvas.onpointerdown = this.canvas.onpointermove = (event) => {
      if (event.buttons !== 1) return;
      const share = (event.offsetX * this.ratio - this.margin) / this.span;
      this.seek(Math.round(share * this.trace.last));
    };
    this.offerSpeeds();
    this.chooseAxis();
  }

  /** At the speed that is chosen first, the whole trace takes three minutes at most. */
  offerSpeeds() {
    const speeds = [1, 4, 15, 60, 250, 1000, 5000];
    byId('speed').append(...speeds.map(
        (speed) => element('option', {value: speed}, `${counted(speed, 'step')} a second`)));
    byId('speed').value = speeds.find((speed) => speed * 180 >= this.trace.last) ?? speeds.at(-1);
    byId('speed').onchange = (event) => event.target.blur();
  }

  seek(number) {
    this.pause();
    this.player.go(number);
  }

  move(count) {
    this.pause();
    this.player.move(count);
  }

  toggle() {
    if (this.timer !== null) return this.pause();
    if (this.player.number >= this.player.list.at(-1)) this.player.move(-Infinity);
    byId('play').setAttribute('aria-pressed', true);
    const tick = () => {
      const speed = Number(byId('speed').value);
      const count = Math.ceil(speed / 30);
      this.timer = setTimeout(tick, 1000 * count / speed);
      if (!this.player.move(count)) this.pause();
    };
    tick();
  }

  pause() {
    clearTimeout(this.timer);
    this.timer = null;
    byId('play').setAttribute('aria-pressed', false);
  }

  xOf(number) { return this.margin + this.span * number / Math.max(this.trace.last, 1); }

  /** Of the most that there ever is. */
  share(number, measure) { return this.trace.steps[number].left[measure] / this.most[measure]; }

  yOf(number, measure) {
    const height = (this.share(number, measure) - this.lowest) / (1 - this.lowest);
    return this.floor - height * (this.floor - 5 * this.ratio);
  }

  /** The axis runs from 100% down to a round share just under the least. */
  chooseAxis() {
    const {steps} = this.trace;
    const mostOf = (measure) => steps.reduce((most, step) => Math.max(most, step.left[measure]), 1);
    this.most = Object.fromEntries(measures.map((measure) => [measure, mostOf(measure)]));
    const sharesAt = ({number}) => measures.map((measure) => this.share(number, measure));
    const least = steps.reduce((low, step) => Math.min(low, ...sharesAt(step)), 0.9);
    this.lowest = least < 0.5 ? 0 : Math.floor(least * 10) / 10;
    byId('lowest').textContent = `${Math.round(100 * this.lowest)}%`;
  }

  /** Draws all that does not move, once. */
  layout() {
    const {canvas, context, trace} = this;
    const ratio = this.ratio = fitCanvas(canvas);
    this.margin = 8 * ratio;  // half of the slider's thumb
    this.span = Math.max(1, canvas.width - 2 * this.margin);
    this.floor = canvas.height - 11 * ratio;

    const count = Math.min(trace.last, Math.ceil(this.span));
    const stride = trace.last / Math.max(count, 1);
    const samples = Array.from({length: count + 1}, (_, k) => Math.round(k * stride));
    context.fillStyle = colour('line');
    context.fillRect(this.margin, this.floor, this.span, ratio);
    samples.slice(1).forEach((number, k) => {
      const [from, to] = [samples[k], number].map((edge) => Math.round(this.xOf(edge)));
      context.fillStyle = trace.ruleOf(number).hue;
      context.fillRect(from, canvas.height - 6 * ratio, to - from, 5 * ratio);
    });
    context.lineWidth = 1.75 * ratio;
    context.lineJoin = 'round';
    for (const measure of measures) {
      context.strokeStyle = colour(measure);
      context.beginPath();
      for (const number of samples) context.lineTo(this.xOf(number), this.yOf(number, measure));
      context.stroke();
    }
    this.background = context.getImageData(0, 0, canvas.width, canvas.height);
  }

  show(number) {
    const {canvas, context, ratio} = this;
    const x = this.xOf(number);
    context.putImageData(this.background, 0, 0);
    context.fillStyle = `${colour('card')}a0`;  // what is still to come is pale
    context.fillRect(x, 0, canvas.width, canvas.height);
    context.fillStyle = colour('lit');
    context.fillRect(x - ratio / 2, 0, ratio, canvas.height);
    for (const measure of measures) {
      context.fillStyle = colour(measure);
      context.beginPath();
      context.arc(x, this.yOf(number, measure), 3.5 * ratio, 0, 2 * Math.PI);
      context.fill();
      byId(`${measure}-left`).textContent = grouped(this.trace.steps[number].left[measure]);
    }
    byId('slider').value = number;
  }
}
