// A first-in, first-out queue, since `shift` is slow on a long array.

interface Link<T> {
  value: T;
  next: Link<T> | undefined;
}

/** Each operation takes constant time, and nothing that has left is kept. */
export class Queue<T> {
  size = 0;
  private head: Link<T> | undefined;
  private tail: Link<T> | undefined;

  /** The oldest value, which must be there. */
  peek(): T {
    return this.head!.value;
  }

  push(value: T): void {
    const link = { value, next: undefined };
    if (this.tail) this.tail.next = link;
    else this.head = link;
    this.tail = link;
    this.size++;
  }

  /** Removes and returns the oldest value, which must be there. */
  shift(): T {
    const { value, next } = this.head!;
    this.head = next;
    if (!next) this.tail = undefined;
    this.size--;
    return value;
  }
}
