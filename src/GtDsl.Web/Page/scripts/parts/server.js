// Talks to gtdsl-web. Addresses are relative, so each carries the key that the page's own address has.

const NO_ANSWER =
  "gtdsl-web does not answer. If it was closed, start it again and use the address that it prints. " +
  "What you entered is still on this page.";

/**
 * Posts a request. The reply is a line of JSON for each report of progress, and then one for the outcome.
 * @returns {Promise<{result?: object, refusal?: object}>}
 */
export async function ask(job, request, { signal, onProgress } = {}) {
  try {
    const response = await fetch(`api/${job}`, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(request),
      signal,
    });
    if (!response.ok) return { refusal: { message: await response.text() } };

    for await (const line of lines(response.body)) {
      const reply = JSON.parse(line);
      if (reply.progress === undefined) return reply;
      onProgress?.(reply.progress);
    }
  } catch (error) {
    const wasCutOff = error instanceof TypeError || signal?.aborted;
    if (!wasCutOff) throw error;
  }
  return { refusal: { message: NO_ANSWER, canRetry: true } };
}

async function* lines(stream) {
  const reader = stream.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const parts = chunk.value.split("\n");
    parts[0] = unfinished + parts[0];
    unfinished = parts.pop();
    yield* parts;
  }
}
