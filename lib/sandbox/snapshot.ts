const BLOCK_BYTES = 64 * 1024;

/**
 * Copies a WebAssembly memory, and gives the function that puts the copy back. Most of it is an
 * unused stack and an unused heap, which hold nothing between calls. So only the blocks that are
 * not all zeros are kept, each with its neighbours, where data may be that is zero for now.
 */
export function snapshot(memory: WebAssembly.Memory): () => void {
  const image = Buffer.from(memory.buffer);
  const zeros = Buffer.alloc(BLOCK_BYTES);

  const blocks = Array.from({ length: image.length / BLOCK_BYTES }, (_, index) =>
    image.subarray(index * BLOCK_BYTES, (index + 1) * BLOCK_BYTES),
  );
  const isUsed = blocks.map((block) => !block.equals(zeros));

  const kept = blocks.flatMap((block, index) =>
    isUsed[index - 1] || isUsed[index] || isUsed[index + 1]
      ? { offset: block.byteOffset, copy: Uint8Array.from(block) }
      : [],
  );

  return () => {
    // A new view each time, as growing the memory detaches the old one.
    const bytes = new Uint8Array(memory.buffer);
    for (const { offset, copy } of kept) bytes.set(copy, offset);
  };
}
