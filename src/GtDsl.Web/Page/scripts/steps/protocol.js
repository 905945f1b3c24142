// Opens and saves the protocol: what stays the same from day to day. Its card stands in the Pool step or the Decode step.
import { announce, byId } from "../parts/dom.js";
import { FileSlot } from "../parts/file-slot.js";
import { download } from "../parts/files.js";
import { Job } from "../parts/job.js";

export function offerProtocol({ pool, decode }) {
  const job = new Job(byId("protocol-status"));
  const slot = new FileSlot(byId("protocol-slot"), {
    subject: "protocol",
    label: "Protocol file",
    prompt: "Drop in your protocol, if you have one",
    hint: "It holds the design, the assay, the bench and how your files are read, and no sample's name.",
    onChange: open,
  });

  function use(protocol) {
    decode.useProtocol(protocol);
    pool.useProtocol(protocol);
    if (protocol) announce("The protocol is in use.");
  }

  function open() {
    job.clear();
    use(null);
    if (slot.file) job.run("protocol", slot.upload, "Reading the protocol", { onResult: use });
  }

  function save() {
    const request = { pool: pool.request(), ...decode.forProtocol() };
    job.run("save-protocol", request, "Writing the protocol", { onResult: download });
  }

  const follow = () => byId(location.hash === "#decode" ? "decode-protocol" : "pool-protocol").append(byId("protocol"));
  byId("protocol-save").addEventListener("click", save);
  addEventListener("hashchange", follow);
  follow();
}
