import { useEffect, useState } from "react";

/** A value that follows another once it has stood still. They are compared by their JSON. */
export function useDebounced<Value>(value: Value, milliseconds: number): Value {
  const [settled, setSettled] = useState(value);
  const isSettled = JSON.stringify(value) === JSON.stringify(settled);

  useEffect(() => {
    if (isSettled) return;

    const timer = setTimeout(() => setSettled(value), milliseconds);
    return () => clearTimeout(timer);
  }, [value, isSettled, milliseconds]);

  return settled;
}
