// A first-in, first-out queue, since `shift` is slow on a long array.

/** A value's place in a queue. */
export interface Place<T> {
  value: T;
  previous: Place<T> | undefined;
  next: Place<T> | undefined;
}

/** Each operation takes constant time, and nothing that has left is kept. */
export class Queue<T> {
  size = 0;
  private head: Place<T> | undefined;
  private tail: Place<T> | undefined;

  /** The oldest value, which must be there. */
  peek(): T {
    return this.head!.value;
  }

  /** The newest value, which must be there. */
  peekLast(): T {
    return this.tail!.value;
  }

  push(value: T): Place<T> {
    const place = { value, previous: this.tail, next: undefined };
    if (this.tail) this.tail.next = place;
    else this.head = place;
    this.tail = place;
    this.size++;
    return place;
  }

  /** Removes and returns the oldest value, which must be there. */
  shift(): T {
    const value = this.peek();
    this.remove(this.head!);
    return value;
  }

  /** Removes the value at `place`, which must still be in this queue. */
  remove(place: Place<T>): void {
    const { previous, next } = place;
    if (previous) previous.next = next;
    else this.head = next;
    if (next) next.previous = previous;
    else this.tail = previous;
    place.previous = undefined;
    place.next = undefined;
    this.size--;
  }
}
