// zlib's format, through the streams that Node and browsers share.

type Bytes = Uint8Array<ArrayBuffer>;

export const deflate = (bytes: Bytes): Promise<Bytes> => through(new CompressionStream("deflate"), bytes);
export const inflate = (bytes: Bytes): Promise<Bytes> => through(new DecompressionStream("deflate"), bytes);

async function through(stream: CompressionStream | DecompressionStream, bytes: Bytes): Promise<Bytes> {
  const [writer, reader] = [stream.writable.getWriter(), stream.readable.getReader()];
  const chunks: Bytes[] = [];
  const read = async (): Promise<void> => {
    for (let next = await reader.read(); !next.done; next = await reader.read()) chunks.push(next.value);
  };
  await Promise.all([writer.write(bytes), writer.close(), read()]);
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
