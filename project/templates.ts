// The walls that a new file starts from. A test holds each one to pass with no warning, in both systems.

import type { UnitSystem } from '../engine/model/wall.js';

export interface Template {
  /** As `rewall init --kind` takes it. */
  readonly kind: string;
  readonly title: string;
  readonly text: Readonly<Record<UnitSystem, string>>;
}

/** In the body, `<6 m|20 ft>` is one value in SI and in US units. */
function template(kind: string, title: string, body: string): Template {
  const text = `// ${title}.\n// Every figure is an example: put in your own.\n${body}`;
  const either = /<([^|]*)\|([^>]*)>/g;
  return { kind, title, text: { si: text.replace(either, '$1'), us: text.replace(either, '$2') } };
}

function filledWall(name: string, options: string, group: string, facing: string): string {
  return `soil Fill   { unit_weight = <19 kN/m3|120 pcf>, friction_angle = 34 deg }
soil Ground { unit_weight = <19 kN/m3|120 pcf>, friction_angle = 32 deg }

wall ${name} {${options}
  geometry {
    height    = <6 m|20 ft>
    embedment = <0.6 m|2 ft>
  }
  soil {
    reinforced = Fill
    retained   = Ground
    foundation = Ground
  }
  loads {
    surcharge Traffic { pressure = <12 kPa|250 psf> }
  }
  reinforcement {${group}
  }
  facing { kind = ${facing} }
}
`;
}

const GEOGRID = `
    geogrid {
      length              = <5.5 m|18 ft>
      vertical_spacing    = <0.6 m|2 ft>
      ultimate_strength   = <100 kN/m|7000 lb/ft>
      creep_factor        = 1.6
      damage_factor       = 1.1
      durability_factor   = 1.15
      connection_strength = <45 kN/m|3100 lb/ft>
    }`;

const GEOTEXTILE = `
    geotextile {
      length            = <6 m|20 ft>
      vertical_spacing  = <0.4 m|16 in>
      ultimate_strength = <90 kN/m|6000 lb/ft>
      creep_factor      = 1.7
      damage_factor     = 1.3
      durability_factor = 1.15
    }`;

const STRIP = `
    strip {
      length              = <7 m|23 ft>
      vertical_spacing    = <0.75 m|2.5 ft>
      horizontal_spacing  = <0.5 m|20 in>
      width               = <50 mm|2 in>
      thickness           = <4 mm|0.16 in>
      yield_strength      = <450 MPa|65 ksi>
      zinc                = <86 um|3.4 mil>
      surface             = ribbed
      connection_strength = <50 kN|11 kip>
    }`;

const MAT = `
    mat {
      length              = <5.5 m|18 ft>
      vertical_spacing    = <0.75 m|2.5 ft>
      horizontal_spacing  = <1.5 m|5 ft>
      wires               = 5
      wire_diameter       = <9.5 mm|0.374 in>
      wire_spacing        = <150 mm|6 in>
      cross_diameter      = <9.5 mm|0.374 in>
      cross_spacing       = <150 mm|6 in>
      yield_strength      = <450 MPa|65 ksi>
      zinc                = <86 um|3.4 mil>
      connection_strength = <125 kN|28 kip>
    }`;

const STEEL = '\n  design_life = 75 years';
const LRFD = '\n  method = aashto_lrfd';
const LRFD_STEEL = '\n  method      = aashto_lrfd\n  design_life = 75 years';

function nailedWall(name: string, method: string, facing: string): string {
  return `wall ${name} {
  method = ${method}
  geometry { height = <7.5 m|25 ft> }
  soil { unit_weight = <19 kN/m3|120 pcf>, friction_angle = 34 deg, cohesion = <15 kPa|300 psf> }
  loads {
    surcharge Traffic { pressure = <12 kPa|250 psf> }
  }
  reinforcement {
    nail {
      length             = <7.5 m|25 ft>
      vertical_spacing   = <1.5 m|5 ft>
      horizontal_spacing = <1.5 m|5 ft>
      inclination        = 15 deg
      hole_diameter      = <150 mm|6 in>
      bar_diameter       = <25 mm|1 in>
      yield_strength     = <500 MPa|75 ksi>
      bond_strength      = <100 kPa|15 psi>
    }
  }${facing}
}
`;
}

const SHOTCRETE = `
  facing {
    kind              = shotcrete
    thickness         = <100 mm|4 in>
    concrete_strength = <28 MPa|4000 psi>
    yield_strength    = <420 MPa|60 ksi>
    mesh_area         = <125 mm2/m|0.058 in2/ft>
    waler_area        = <400 mm2|0.62 in2>
    plate_width       = <225 mm|9 in>
    plate_thickness   = <25 mm|1 in>
  }`;

export const TEMPLATES: readonly Template[] = [
  template('geogrid', 'Modular blocks on geogrid', filledWall('BlockWall', '', GEOGRID, 'block')),
  template(
    'geotextile',
    'A wrapped face of geotextile',
    filledWall('WrappedWall', '', GEOTEXTILE, 'wrapped'),
  ),
  template('strip', 'Panels on ribbed steel strips', filledWall('StripWall', STEEL, STRIP, 'panel')),
  template('mat', 'Panels on steel bar mats', filledWall('MatWall', STEEL, MAT, 'panel')),
  template(
    'aashto_geogrid',
    'Blocks on geogrid, to AASHTO LRFD',
    filledWall('BlockWall', LRFD, GEOGRID, 'block'),
  ),
  template(
    'aashto_strip',
    'Steel strips, to AASHTO LRFD',
    filledWall('StripWall', LRFD_STEEL, STRIP, 'panel'),
  ),
  template('aashto_mat', 'Steel bar mats, to AASHTO LRFD', filledWall('MatWall', LRFD_STEEL, MAT, 'panel')),
  template('nail', "A nailed cut, by Bang's method", nailedWall('NailedCut', 'bang', '')),
  template('fhwa_nail', 'Nails and shotcrete, to FHWA', nailedWall('NailedCut', 'fhwa_nail', SHOTCRETE)),
];
