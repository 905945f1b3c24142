// A design as the server sends it, arranged for looking things up.

/** The samples or the pools: their names, and where each stands. Both are counted from 0. */
export class Rack {
  constructor({ rows, columns, names, plates, wells, controls }, noun) {
    Object.assign(this, { rows, columns, names, plates, wells, controls, noun });

    /** For each plate's name, what stands in each of its wells. */
    this.byPlate = new Map();
    plates.forEach((plate, index) => {
      if (!this.byPlate.has(plate)) this.byPlate.set(plate, new Map());
      this.byPlate.get(plate).set(wells[index], index);
    });
  }

  /** The well, and the plate if there are several. */
  place(index) {
    return this.byPlate.size > 1 ? `${this.plates[index]} ${this.wells[index]}` : this.wells[index];
  }

  /** "Sample S07". */
  title(index) {
    return `${this.noun} ${this.names[index]}`;
  }
}

export class Design {
  constructor({ samples, pools, poolsOf, fingerprint, shortNames }) {
    this.fingerprint = fingerprint;
    this.samples = new Rack(samples, "Sample");
    this.pools = new Rack(pools, "Pool");
    this.shortNames = shortNames;
    this.poolsOf = poolsOf;
    this.samplesIn = pools.names.map(() => []);
    poolsOf.forEach((itsPools, sample) => itsPools.forEach((pool) => this.samplesIn[pool].push(sample)));
  }
}
