/** Follows software I2C on two of the rig's pins, and plays it into the circuit's backpacks. */
export function withI2cSlave({ pins, circuit }, scl, sda) {
  const lines = { [scl]: 1, [sda]: 1 };
  let [bit, byte, device, isAddress, isReading, pullsLow] = [0, 0, undefined, false, false, false];

  function clockFell() {
    if (bit === 8 && isAddress) [device, isReading] = [circuit.backpacks.get(byte >> 1), (byte & 1) === 1];
    else if (bit === 8 && !isReading) device?.write(byte);
    if (bit === 9) {
      // After one byte, the reader's own answer ends the read.
      if (isReading && !isAddress) device = undefined;
      [bit, byte, isAddress] = [0, 0, false];
    }
    const isSending = isReading && !isAddress;
    pullsLow = device !== undefined && (bit === 8 ? !isSending : isSending && !(device.read() & (0x80 >> bit)));
  }

  return {
    change(ns, pin, level) {
      pins.change(ns, pin, level);
      const now = level === "0" ? 0 : 1;
      if (!(pin in lines) || lines[pin] === now) return;
      lines[pin] = now;
      if (pin === sda && lines[scl] === 1)
        [bit, byte, device, isAddress, isReading] = [0, 0, undefined, now === 0, false];
      else if (pin === scl && now === 1) byte = bit++ < 8 ? (byte << 1) | lines[sda] : byte;
      else if (pin === scl) clockFell();
    },
    sample(ns, port) {
      const mask = (pin) => (pin[0] === port ? 1 << Number(pin.slice(1)) : 0);
      return { levels: mask(scl) | (pullsLow ? 0 : mask(sda)), driven: mask(scl) | mask(sda) };
    },
  };
}
