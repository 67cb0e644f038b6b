// Why a file of the site did not arrive, and what to do about it.

const UPLOAD_AGAIN = "reload the page, and if that does not help, ask the site's owner to upload the whole folder again";

/** @param {string} name */
export const unreachable = (name) =>
  new Error(
    globalThis.location?.protocol === "file:"
      ? `the file ${name} is missing or damaged: unpack the whole folder, and open index.html in it`
      : `the file ${name} could not be loaded: check the connection and reload the page`,
  );

/**
 * @param {string} name
 * @param {number} status
 */
export const missing = (name, status) => new Error(`the host did not send the file ${name} (error ${status}): ${UPLOAD_AGAIN}`);

export class DamagedFile extends Error {
  /** @param {string} name */
  constructor(name) {
    super(`the file ${name} is cut off or damaged: ${UPLOAD_AGAIN}`);
  }
}
