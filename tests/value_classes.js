// Small classes of each category, which act as those of real libraries do.

/** A decimal number, whose `valueOf` is text. */
export class Amount {
  constructor(text) {
    this.characters = [...`${text}`];
  }
  valueOf() {
    return this.characters.join("");
  }
  toJSON() {
    return this.valueOf();
  }
}

/** A time that fills a cache when it is read, and whose `equals` minds its zone. */
export class Moment {
  constructor(time, zone = "UTC") {
    Object.assign(this, { time, zone, cache: null });
  }
  get hour() {
    this.cache ??= { hour: this.time % 24 };
    return this.cache.hour;
  }
  valueOf() {
    return this.time;
  }
  toJSON() {
    return `at ${this.time}`;
  }
  equals(other) {
    return this.time === other.time && this.zone === other.zone;
  }
}

/** A value object with no public field. */
export class Code {
  #text;
  constructor(text) {
    this.#text = `${text}`;
  }
  toJSON() {
    return this.#text;
  }
}

/** An opaque object. */
export class Connection {
  #host;
  constructor(host) {
    this.#host = host;
  }
  get host() {
    return this.#host;
  }
}

/** An instance with plain fields. */
export class Place {
  constructor(fields) {
    Object.assign(this, fields);
  }
}

/** An ORM's row, whose accessors lead into one record. */
export class Row {
  constructor(columns) {
    this.columns = columns;
  }
  get title() {
    return this.columns.title;
  }
  set title(title) {
    this.columns.title = title;
  }
  get meta() {
    return this.columns.meta;
  }
  set meta(meta) {
    this.columns.meta = meta;
  }
  toJSON() {
    return { ...this.columns };
  }
}

/** A record that a framework has marked as its own. */
export function marked(props) {
  return { $$typeof: Symbol.for("view"), props };
}
