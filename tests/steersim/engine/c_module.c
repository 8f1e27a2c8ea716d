#include <stddef.h>
#include <steersim/abi.h>

static int only_instance;

static void* create(char* error, uint32_t capacity) {
  if (capacity > 0) error[0] = '\0';
  return &only_instance;
}

static void destroy(void* instance) { (void)instance; }

static void steer(void* instance, const steersim_step* step) {
  (void)instance;
  for (uint32_t slot = 0; slot < step->count; ++slot) {
    step->new_vx[slot] = step->preferred_x[slot];
    step->new_vz[slot] = step->preferred_z[slot];
  }
}

const steersim_module* steersim_module_entry(void) {
  static const steersim_module module = {
      1, STEERSIM_GROUND, "in-c", "", create, destroy, NULL, NULL, steer};
  return &module;
}
