/** A cache that forgets what has gone unused the longest. */
export class RecentlyUsed<Value> {
  private readonly values = new Map<string, Value>();

  constructor(private readonly most: number) {}

  get(key: string): Value | undefined {
    const value = this.values.get(key);
    if (value !== undefined) this.set(key, value);
    return value;
  }

  set(key: string, value: Value): void {
    // A map keeps its keys in the order in which they were added.
    this.values.delete(key);
    this.values.set(key, value);

    const [oldest = key] = this.values.keys();
    if (this.values.size > this.most) this.values.delete(oldest);
  }
}
