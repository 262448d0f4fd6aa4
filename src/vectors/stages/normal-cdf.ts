import { mapNormalCdf } from '../../kernels/normal-cdf.js';
import type { Stage } from './stage.js';

/** Turns standard normals into uniforms. */
export const NORMAL_CDF: Stage = { isNormalCdf: true, map: mapNormalCdf, save: () => ({ kind: 'normalCdf' }) };
