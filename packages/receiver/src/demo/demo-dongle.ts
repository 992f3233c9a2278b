import { type Dongle, openTransport } from "@superhet/rtlsdr-driver";
import { SimulatedDongle } from "@superhet/rtlsdr-driver/testing";
import { Air } from "./air.js";
import { bandPlan } from "./band-plan.js";

/** The real driver over a simulated RTL-SDR Blog V4 that hears the demo band. */
export function openDemoDongle(): Promise<Dongle> {
  const air = new Air(bandPlan());
  const transport = new SimulatedDongle({
    model: "blog-v4",
    serial: "SIMULATED",
    paced: true,
    fill: (target, tuning) => air.read(target, tuning),
  });
  return openTransport(transport);
}
