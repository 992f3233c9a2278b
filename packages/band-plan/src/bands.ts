import type { Mode } from "@superhet/dsp";
import type { Grid } from "./grid.js";

/** ITU regions: 1 is Europe, Africa and the Middle East, 2 the Americas, 3 the rest of Asia and Oceania. */
export type Region = 1 | 2 | 3;

const REGIONS: readonly Region[] = [1, 2, 3];

export type Service = "broadcast" | "amateur" | "aviation" | "marine" | "other";

/** A stretch of the dial with one use. It takes in `lowHz`, and not `highHz`. */
export interface Band extends Grid {
  lowHz: number;
  highHz: number;
  name: string;
  service: Service;
  mode: Mode;
}

type Row = [lowKhz: number, highKhz: number, name: string, mode: Mode, stepKhz: number, regions?: Region[]];

// A guide for tuning, not a statement of law: countries differ within a region.
const ROWS: Record<Service, Row[]> = {
  broadcast: [
    [148.5, 283.5, "Long wave", "am", 9, [1]],
    [526.5, 1606.5, "Medium wave", "am", 9, [1, 3]],
    [525, 1705, "AM broadcast", "am", 10, [2]],
    [3200, 3400, "90 m broadcast", "am", 5],
    [3900, 4000, "75 m broadcast", "am", 5, [1, 3]],
    [4750, 5060, "60 m broadcast", "am", 5],
    [5900, 6200, "49 m broadcast", "am", 5],
    [7200, 7450, "41 m broadcast", "am", 5, [1, 3]],
    [7300, 7400, "41 m broadcast", "am", 5, [2]],
    [9400, 9900, "31 m broadcast", "am", 5],
    [11_600, 12_100, "25 m broadcast", "am", 5],
    [13_570, 13_870, "22 m broadcast", "am", 5],
    [15_100, 15_800, "19 m broadcast", "am", 5],
    [17_480, 17_900, "16 m broadcast", "am", 5],
    [21_450, 21_850, "13 m broadcast", "am", 5],
    [87_500, 108_000, "FM broadcast", "wfm", 100, [1, 2]],
    [76_000, 108_000, "FM broadcast", "wfm", 100, [3]],
  ],
  amateur: [
    [1810, 2000, "160 m amateur", "lsb", 0.5, [1]],
    [1800, 2000, "160 m amateur", "lsb", 0.5, [2, 3]],
    [3500, 3570, "80 m Morse", "cw", 0.05],
    [3570, 3800, "80 m amateur", "lsb", 0.5, [1]],
    [3570, 4000, "80 m amateur", "lsb", 0.5, [2]],
    [3570, 3900, "80 m amateur", "lsb", 0.5, [3]],
    [5351.5, 5366.5, "60 m amateur", "usb", 0.5],
    [7000, 7040, "40 m Morse", "cw", 0.05],
    [7040, 7200, "40 m amateur", "lsb", 0.5, [1, 3]],
    [7040, 7300, "40 m amateur", "lsb", 0.5, [2]],
    [10_100, 10_150, "30 m amateur", "cw", 0.05],
    [14_000, 14_070, "20 m Morse", "cw", 0.05],
    [14_070, 14_350, "20 m amateur", "usb", 0.5],
    [18_068, 18_168, "17 m amateur", "usb", 0.5],
    [21_000, 21_070, "15 m Morse", "cw", 0.05],
    [21_070, 21_450, "15 m amateur", "usb", 0.5],
    [24_890, 24_990, "12 m amateur", "usb", 0.5],
    [28_000, 29_500, "10 m amateur", "usb", 0.5],
    [29_500, 29_700, "10 m FM", "nfm", 10],
    [50_000, 51_000, "6 m amateur", "usb", 0.5],
    [51_000, 52_000, "6 m FM", "nfm", 10, [1]],
    [51_000, 54_000, "6 m FM", "nfm", 5, [2, 3]],
    [70_000, 70_500, "4 m amateur", "nfm", 12.5, [1]],
    [144_000, 144_380, "2 m SSB", "usb", 0.5],
    [144_380, 146_000, "2 m amateur", "nfm", 12.5, [1]],
    [144_380, 148_000, "2 m amateur", "nfm", 5, [2, 3]],
    [222_000, 225_000, "1.25 m amateur", "nfm", 20, [2]],
    [430_000, 440_000, "70 cm amateur", "nfm", 12.5, [1, 3]],
    [420_000, 450_000, "70 cm amateur", "nfm", 12.5, [2]],
    [902_000, 928_000, "33 cm amateur and ISM", "nfm", 12.5, [2]],
    [1_240_000, 1_300_000, "23 cm amateur", "nfm", 25],
  ],
  aviation: [
    [108_000, 118_000, "Air navigation", "am", 50],
    [118_000, 137_000, "Airband", "am", 25 / 3, [1]],
    [118_000, 137_000, "Airband", "am", 25, [2, 3]],
    [240_000, 380_000, "UHF airband", "am", 25],
    [1_089_000, 1_091_000, "ADS-B", "am", 100],
  ],
  marine: [[156_000, 162_050, "Marine VHF", "nfm", 25]],
  other: [
    [26_960, 27_410, "Citizens band", "nfm", 10, [1]],
    [26_960, 27_410, "Citizens band", "am", 10, [2, 3]],
    [137_000, 138_000, "Weather satellites", "nfm", 12.5],
    [162_387.5, 162_562.5, "Weather radio", "nfm", 25, [2]],
    [400_150, 406_000, "Weather balloons", "nfm", 10],
    [446_000, 446_200, "PMR446", "nfm", 12.5, [1]],
    [462_537.5, 462_737.5, "FRS and GMRS", "nfm", 12.5, [2]],
    [467_537.5, 467_737.5, "FRS and GMRS", "nfm", 12.5, [2]],
    [476_412.5, 477_425, "UHF CB", "nfm", 12.5, [3]],
    [863_000, 870_000, "Short-range devices", "nfm", 25, [1]],
  ],
};

const ORIGINS_HZ: Record<string, number> = { "Citizens band": 5000, PMR446: 6250 };

/** The bands of a region, none of which overlap. */
export function bandsOf(region: Region): Band[] {
  return (Object.keys(ROWS) as Service[]).flatMap((service) =>
    ROWS[service]
      .filter(([, , , , , regions]) => regions?.includes(region) ?? true)
      .map(([lowKhz, highKhz, name, mode, stepKhz]) => ({
        lowHz: lowKhz * 1000,
        highHz: highKhz * 1000,
        name,
        service,
        mode,
        stepHz: stepKhz * 1000,
        originHz: ORIGINS_HZ[name] ?? 0,
      })),
  );
}

function holds({ lowHz, highHz }: Band, frequencyHz: number): boolean {
  return frequencyHz >= lowHz && frequencyHz < highHz;
}

export function bandAt(bands: readonly Band[], frequencyHz: number): Band | undefined {
  return bands.find((band) => holds(band, frequencyHz));
}

/** The likeliest mode where the plan has no band, or the regions disagree. */
function fallbackMode(frequencyHz: number): Mode {
  return frequencyHz < 26e6 ? "am" : "nfm";
}

let everyBand: Band[] | undefined;

/** The likeliest mode at a frequency: that of its band, if all regions that have a band there agree. */
export function usualMode(frequencyHz: number): Mode {
  everyBand ??= REGIONS.flatMap(bandsOf);
  const [first, ...others] = everyBand.filter((band) => holds(band, frequencyHz));
  return first && others.every(({ mode }) => mode === first.mode) ? first.mode : fallbackMode(frequencyHz);
}

const AMERICAN_ZONES = /^(America|US|Canada|Brazil)\/|Honolulu|Bermuda|Stanley|Galapagos|Easter$/;
const EASTERN_ZONES = /^(Asia|Australia|Pacific)\//;
/** Region 1 takes in Asia west of the Persian Gulf, the former Soviet Union and Mongolia. */
const REGION_1_CITIES =
  `Aden Almaty Amman Anadyr Aqtau Aqtobe Ashgabat Atyrau Baghdad Bahrain Baku Barnaul Beirut Bishkek
  Chita Damascus Dubai Dushanbe Famagusta Gaza Hebron Hovd Irkutsk Istanbul Jerusalem Kamchatka Khandyga Krasnoyarsk
  Kuwait Magadan Muscat Nicosia Novokuznetsk Novosibirsk Omsk Oral Qatar Qostanay Qyzylorda Riyadh Sakhalin Samarkand
  Srednekolymsk Tashkent Tbilisi Tomsk Ulaanbaatar Ust-Nera Vladivostok Yakutsk Yekaterinburg Yerevan`.split(/\s+/);

/** A first guess from an IANA time zone, such as `America/Toronto`. */
export function guessRegion(timeZone: string): Region {
  if (AMERICAN_ZONES.test(timeZone)) return 2;
  return EASTERN_ZONES.test(timeZone) && !REGION_1_CITIES.includes(timeZone.split("/")[1]) ? 3 : 1;
}
