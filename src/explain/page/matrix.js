// The sparsity picture. Each pixel counts the entries under it that are still there, and fades as
// they go. The entries are sorted by the step that removes them, so a move visits only its own.

const shades = 6;

class Matrix {
  constructor(player) {
    this.player = player;
    this.trace = player.trace;
    this.canvas = byId('matrix');
    this.context = this.canvas.getContext('2d');
    this.rowCount = this.trace.names.rows.length;
    this.columnCount = this.trace.names.columns.length;
    this.columnsOfRow = this.trace.names.rows.map(() => []);
    this.entries = [];
    for (let j = 0; j < this.columnCount; ++j) {
      for (const i of this.rowsOfColumn(j)) {
        this.columnsOfRow[i].push(j);
        this.entries.push({i, j, end: this.endOf(i, j)});
      }
    }
    this.ends = this.entries.sort((a, b) => a.end - b.end).map((entry) => entry.end);

    addTip(this.canvas, (event) => this.describe(this.placesAt(event)));
    this.canvas.onclick = (event) => {
      const {row, column} = this.placesAt(event);
      const rowGoesFirst = row &&
          (!column || this.trace.removedIn(row) < this.trace.removedIn(column));
      if (row || column) player.explain(rowGoesFirst ? row : column);
    };
  }

  rowsOfColumn(j) {
    const {start, index} = this.trace.matrix;
    return index.slice(start[j], start[j + 1]);
  }

  /** The step that removes an entry's row or its column. */
  endOf(i, j) {
    const {rows, columns} = this.trace.removals;
    return Math.min(rows[i] || this.trace.last + 1, columns[j] || this.trace.last + 1);
  }

  layout() {
    const ratio = this.ratio = fitCanvas(this.canvas);
    const {width, height} = this.canvas;
    const fits = (room, count) => (room - 60 * ratio) / count >= 10 * ratio;
    this.hasNames = fits(width, this.columnCount) && fits(height, this.rowCount);
    const margin = (this.hasNames ? 56 : 4) * ratio;
    const cell = (room, count) =>
        Math.min((room - margin - 4 * ratio) / Math.max(count, 1), 44 * ratio);
    this.dx = cell(width, this.columnCount);
    this.dy = cell(height, this.rowCount);
    this.left = (width + margin - 4 * ratio - this.dx * this.columnCount) / 2;
    this.top = (height + margin - 4 * ratio - this.dy * this.rowCount) / 2;
    const crowded = this.trace.matrix.index.length * 20 * ratio * ratio > width * height;
    this.dot = Math.round(Math.max((crowded ? 1 : 2) * ratio, 0.72 * Math.min(this.dx, this.dy)));

    this.image = this.context.createImageData(width, height);
    this.stillThere = new Int32Array(width * height);
    for (const entry of this.entries) this.count(entry, 1);
    this.atFirst = this.stillThere.slice();
    this.removed = 0;
    this.palette = this.makePalette();
  }

  count({i, j}, change) {
    const {width} = this.image;
    const [x, y] = this.corner(i, j, this.dot);
    for (let line = y * width + x; line < (y + this.dot) * width; line += width) {
      for (let p = line; p < line + this.dot; ++p) this.stillThere[p] += change;
    }
  }

  corner(i, j, size) {
    return [Math.round(this.left + (j + 0.5) * this.dx - size / 2),
            Math.round(this.top + (i + 0.5) * this.dy - size / 2)];
  }

  /** Pixels, from the colour of what is gone to that of what is kept. */
  makePalette() {
    const channels = (name) => colour(name).slice(1).match(/../g).map((pair) => parseInt(pair, 16));
    const [gone, kept] = [channels('gone'), channels('kept')];
    const bytes = Array.from({length: shades + 1}, (_, shade) => [
      ...gone.map((from, k) => from + (kept[k] - from) * shade / shades), 255]);
    return new Uint32Array(Uint8Array.from(bytes.flat()).buffer);
  }

  show(number) {
    const removed = countUpTo(this.ends, number);
    while (this.removed < removed) this.count(this.entries[this.removed++], -1);
    while (this.removed > removed) this.count(this.entries[--this.removed], 1);
    const pixels = new Uint32Array(this.image.data.buffer);
    const {atFirst, stillThere, palette} = this;
    for (let p = 0; p < pixels.length; ++p) {
      if (atFirst[p] > 0) pixels[p] = palette[Math.ceil(shades * stillThere[p] / atFirst[p])];
    }
    this.context.putImageData(this.image, 0, 0);

    const lines = this.linesOf(this.trace.steps[number]);
    for (const line of lines) this.light(line, number);
    this.context.globalCompositeOperation = 'destination-over';
    for (const line of [...lines].reverse()) this.underlay(line, colour(`${line.role}-wash`));
    if (this.player.subject?.place) this.underlay(this.player.subject.place, colour('line'));
    this.context.globalCompositeOperation = 'source-over';
    if (this.hasNames) this.drawNames(lines, number);
  }

  /** The step's rows and columns: first those that it only reads, then those that it changes. */
  linesOf(step) {
    const most = 2000;  // more would only fill the picture, slowly
    const lines = ['rows', 'columns'].flatMap((axis) => {
      const changed = new Set(step.changed[axis]);
      return step[axis].slice(0, most).map(
          (index) => ({axis, index, role: changed.has(index) ? 'lit' : 'read'}));
    });
    return lines.sort((a, b) => (a.role === 'lit') - (b.role === 'lit'));
  }

  light({axis, index, role}, number) {
    const size = Math.max(this.dot, 4 * this.ratio);
    const mark = (i, j) => {
      if (this.endOf(i, j) >= number) this.context.fillRect(...this.corner(i, j, size), size, size);
    };
    this.context.fillStyle = colour(role);
    if (axis === 'rows') this.columnsOfRow[index].forEach((j) => mark(index, j));
    else this.rowsOfColumn(index).forEach((i) => mark(i, index));
  }

  underlay({axis, index}, fill) {
    const thickness = Math.max(axis === 'rows' ? this.dy : this.dx, 4 * this.ratio);
    const [x, y] = this.corner(index, index, thickness);
    this.context.fillStyle = fill;
    if (axis === 'rows') this.context.fillRect(this.left, y, this.dx * this.columnCount, thickness);
    else this.context.fillRect(x, this.top, thickness, this.dy * this.rowCount);
  }

  drawNames(lines, number) {
    const {context, ratio} = this;
    const size = clamp(Math.min(this.dx, this.dy) - ratio, 9 * ratio, 12 * ratio);
    context.font = `${size}px ${colour('mono')}`;
    context.textBaseline = 'middle';
    for (const axis of ['rows', 'columns']) {
      this.trace.names[axis].forEach((name, index) => {
        const role = lines.find((line) => line.axis === axis && line.index === index)?.role;
        const [x, y] = this.corner(index, index, 0);
        context.save();
        context.fillStyle = colour(role ?? 'ink');
        context.globalAlpha = this.trace.removedIn({axis, index}) < number ? 0.25 : 1;
        context.textAlign = axis === 'rows' ? 'right' : 'left';
        if (axis === 'rows') context.translate(this.left - 5 * ratio, y);
        else context.transform(0, -1, 1, 0, x, this.top - 5 * ratio);
        context.fillText(name.length > 9 ? `${name.slice(0, 8)}\u2026` : name, 0, 0, 50 * ratio);
        context.restore();
      });
    }
  }

  /** The row and the column under the pointer; either may be missing. */
  placesAt({offsetX, offsetY}) {
    const i = Math.floor((offsetY * this.ratio - this.top) / this.dy);
    const j = Math.floor((offsetX * this.ratio - this.left) / this.dx);
    return {row: i >= 0 && i < this.rowCount ? {axis: 'rows', index: i} : null,
            column: j >= 0 && j < this.columnCount ? {axis: 'columns', index: j} : null};
  }

  describe({row, column}) {
    const lines = Object.entries({row, column}).filter(([, place]) => place).map(
        ([noun, place]) => `${noun} ${this.trace.nameOf(place)} ${this.trace.fateOf(place)}`);
    const k = row && column ? this.rowsOfColumn(column.index).indexOf(row.index) : -1;
    const {start, value} = this.trace.matrix;
    if (k >= 0) lines.push(`coefficient ${value[start[column.index] + k]}`);
    return lines.join('\n');
  }
}
