/* The C interface between the engine and a module. */
#ifndef STEERSIM_ABI_H
#define STEERSIM_ABI_H

#include <stdint.h>

#ifdef __cplusplus
#include <steersim/vec3.hpp>
typedef steersim::Vec3 steersim_vec3;
#else
typedef struct steersim_vec3 {
  float x, y, z;
} steersim_vec3;
#endif

/* One face of an obstacle: the ground points within `radius` of the segment from `a` to `b`.
 * A round obstacle is one wall with a == b and no normal; every other wall has radius 0.
 * A wall with no thickness appears twice, once for each side. */
typedef struct steersim_wall {
  steersim_vec3 a, b;   /* y is 0 */
  steersim_vec3 normal; /* unit vector toward the open side */
  float radius;
  float bottom, top; /* heights, which matter only to fliers and rigid bodies */
  uint32_t obstacle; /* its obstacle's place in the case */
} steersim_wall;

#endif
