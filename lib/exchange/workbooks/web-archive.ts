const BOUNDARY = /boundary="?([^"\r\n;]+)/i;

function decodePart(headers: string, body: string): Buffer {
  if (/encoding: *base64/i.test(headers)) return Buffer.from(body, "base64");
  if (!/encoding: *quoted-printable/i.test(headers)) return Buffer.from(body, "latin1");

  const plain = body.replace(/=(?:\r?\n|([\dA-F]{2}))/gi, (_, digits?: string) =>
    digits ? String.fromCharCode(parseInt(digits, 16)) : "",
  );
  return Buffer.from(plain, "latin1");
}

/** BI Publisher wraps its web page like an email (MHTML). Any other file comes back as it is. */
export function unwrapWebArchive(bytes: Buffer): Buffer {
  const start = bytes.toString("latin1", 0, 2000);
  const boundary = /^\s*MIME-Version:/i.test(start) && BOUNDARY.exec(start)?.[1];
  if (!boundary) return bytes;

  const pages = bytes
    .toString("latin1")
    .split(`--${boundary}`, 2000)
    .flatMap((part) => {
      const end = part.search(/\n\r?\n/);
      const headers = part.slice(0, Math.max(end, 0));

      return /type: *text\/html/i.test(headers) ? decodePart(headers, part.slice(end)) : [];
    });

  return pages.length > 0 ? Buffer.concat(pages) : bytes;
}
