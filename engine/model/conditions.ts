// What a pass can rest on that Rewall could not confirm, or that a manual advises against.
// A method knows nothing of these: it gives a warning or a limit, and this table says which condition that is.

interface ConditionKind {
  readonly title: string;
  /** One line. */
  readonly help: string;
  /** The codes of the warnings and the limits that raise it. */
  readonly notes: readonly string[];
  /** Only where they stand on such an input. The first kind that fits is taken. */
  readonly on?: RegExp;
}

export const CONDITIONS = {
  connection_not_checked: {
    title: 'Connection not checked',
    help: 'Layers behind blocks or panels have no connection strength.',
    notes: ['connection-not-checked'],
  },
  corrosion_not_checked: {
    title: 'Corrosion not checked',
    help: 'Steel strips, mats, rods or skin plates have no design life.',
    notes: ['corrosion'],
  },
  facing_not_checked: {
    title: 'Facing not checked',
    help: 'A wall by `fhwa_nail` has no facing to check, and its nail heads are taken to hold.',
    notes: ['facing-not-checked'],
  },
  raised_load: {
    title: 'Moment on the top layers not checked',
    help: 'A horizontal load stands above the reinforcement, and the layers take its force but not its moment.',
    notes: ['raised-load'],
  },
  outside_section: {
    title: 'Ground drawn outside the section',
    help: 'A zone, a stratum or the water table lies where it cannot act as it is drawn.',
    notes: ['outside-section'],
  },
  search_skipped: {
    title: 'Slip surfaces not searched',
    help: 'No search is made for slip surfaces, or only a given one is checked.',
    notes: ['search-skipped', 'no-stability-check', 'no-search'],
  },
  search_limited: {
    title: 'Worse surface outside the search',
    help: "A surface that the search's limits, or `surfaces = circles`, shut out falls short.",
    notes: ['search-limited'],
  },
  search_unbounded: {
    title: 'Search without an end',
    help: 'The factor was still falling at the largest surface tried.',
    notes: ['search-unbounded'],
  },
  search_doubtful: {
    title: 'Slip factor in doubt',
    help: 'Many surfaces had no solution, or the critical one leaves the ground too steeply for slices.',
    notes: ['not-converged', 'steep-exit'],
  },
  local_slip: {
    title: 'Slope slips by itself',
    help: 'The backslope or the toe slope falls short, clear of the reinforcement.',
    notes: ['local-slip', 'backslope-ravels'],
  },
  face_gap: {
    title: 'Gap in the face',
    help: 'A stretch of the face has no layer, and the facing is not checked for spanning it.',
    notes: ['face-gap'],
  },
  maximum_spacing: {
    title: 'Spacing over the limit',
    help: 'Layers are further apart, or further from the top or the base, than the manual allows.',
    notes: ['maximum-spacing'],
  },
  minimum_length: {
    title: 'Length under the limit',
    help: "A layer is shorter than the manual's minimum.",
    notes: ['minimum-length'],
  },
  minimum_anchorage: {
    title: 'Anchorage under the limit',
    help: 'A layer reaches less far behind the active zone than the manual asks.',
    notes: ['minimum-anchorage'],
  },
  minimum_embedment: {
    title: 'Embedment under the limit',
    help: "The base is shallower than the manual's minimum.",
    notes: ['minimum-embedment'],
  },
  minimum_berm: {
    title: 'Berm under the limit',
    help: 'The berm above a toe slope is narrower than the manual asks.',
    notes: ['minimum-berm'],
  },
  minimum_protection: {
    title: 'Protection under the limit',
    help: "The zinc, or a polymer's damage or durability factor, is below the manual's minimum.",
    notes: ['minimum-protection'],
  },
  maximum_friction: {
    title: 'Friction angle over the limit',
    help: 'The reinforced fill is given more friction than the manual allows.',
    notes: ['maximum-friction'],
  },
  bearing_as_given: {
    title: 'Weaker soil under a given bearing capacity',
    help: 'Bearing passes on the capacity as given, and falls short as computed on a stratum, a zone or undrained clay.',
    notes: ['bearing-on-strata'],
  },
  seismic_height: {
    title: 'Too tall for the seismic method',
    help: "The manual asks for a study of the site's response.",
    notes: ['seismic-height'],
  },
  service_eccentricity: {
    title: 'Resultant outside the middle third',
    help: 'The unfactored resultant is more than L/6 off centre.',
    notes: ['service-eccentricity'],
  },
  bearing_by_rule: {
    title: "Bearing passes by the manual's rule only",
    help: 'Bearing falls short under another mix of factors, or with a footing on a rigid block.',
    notes: ['bearing-combination', 'bearing-footing'],
  },
  facing_detail: {
    title: 'Facing outside the limits',
    help: "A shotcrete facing's steel ratio, plate or cover is outside the manual's limits.",
    notes: ['layout'],
    on: /^facing\./,
  },
  nail_inclination: {
    title: 'Nails too flat or too steep',
    help: 'Nails are inclined at less than 10° or more than 20°.',
    notes: ['layout'],
    on: /\.inclination$/,
  },
  nail_layout: {
    title: 'Nail layout outside the limits',
    help: 'Nails are further apart or shorter, or their top row is deeper, than the manual advises.',
    notes: ['layout'],
  },
  whole_strip: {
    title: 'Pullout counts the whole strip',
    help: '`chen` and `huang` count grip inside the active wedge, which is on the unsafe side.',
    notes: ['whole-strip'],
  },
} as const satisfies Record<string, ConditionKind>;

/** As it is written in `accept`. */
export type ConditionCode = keyof typeof CONDITIONS;

/** The code of a warning or a limit that raises a condition. */
export type RaisingCode = (typeof CONDITIONS)[ConditionCode]['notes'][number];

export const CONDITION_CODES = Object.keys(CONDITIONS) as ConditionCode[];

export function conditionRaisedBy(code: string, input: string): ConditionCode | undefined {
  return CONDITION_CODES.find((each) => {
    const { notes, on }: ConditionKind = CONDITIONS[each];
    return notes.includes(code) && (on?.test(input) ?? true);
  });
}
