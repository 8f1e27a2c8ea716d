/* Frozen: see README.md. It must never include a header of the project's. */
#include <stddef.h>
#include <stdint.h>
#include <string.h>

typedef uint32_t u32;
typedef struct {
  float x, y, z;
} Vec;
typedef struct {
  u32 id, seat;
  Vec position, velocity, preferred, goal, heading;
  float radius, mass, max_speed, desired_speed, route_length, push_force;
  int32_t group;
  u32 rank, goals_done, behaviour;
} Agent;
typedef struct {
  Vec a, b, normal;
  float radius, bottom, top;
  u32 obstacle;
} Wall;
typedef struct {
  u32 id;
  Vec position, velocity, spin;
  float rotation[4], radius, mass, restitution;
} Body;
typedef struct {
  u32 body;
  float gap;
  Vec point, normal, velocity;
} Contact;
typedef struct {
  u32 kind, index;
  float distance;
  Vec point, normal;
} Hit;
typedef struct {
  u32 slot[8];
  float x[8], y[8], z[8], vx[8], vy[8], vz[8], radius[8], mass[8];
} Row;
typedef struct {
  Row row[32];
  u32 count[8], rows;
} Neighbours;

typedef struct Step Step;
typedef void (*Found)(void*, u32);
typedef struct {
  void (*parallel)(const Step*, void (*)(void*, u32, u32), void*);
  void (*fail)(const Step*, u32, const char*);
  void (*neighbours)(const Step*, u32, float, u32, Found, void*);
  void (*walls)(const Step*, const Vec*, float, Found, void*);
  void (*bodies)(const Step*, const Vec*, float, Found, void*);
  void (*raycast)(const Step*, const Vec*, const Vec*, u32, u32, int32_t, Hit*);
  void (*contact)(const Step*, u32, u32, Contact*);
  const char* (*behaviour)(const Step*, u32, const char*);
  void (*batch_neighbours)(const Step*, u32, const float*, u32, Neighbours*);
  void (*batch_walls)(const Step*, u32, const float*, Found, void*);
  void (*batch_bodies)(const Step*, u32, const float*, Found, void*);
  void (*push_body)(const Step*, u32, u32, const Vec*, const Vec*);
  void (*draw_line)(const Step*, u32, const Vec*, const Vec*, u32);
  void (*label)(const Step*, u32, const char*, u32);
} Engine;

struct Step {
  const Engine* engine;
  void* host;
  uint64_t seed;
  double time;
  float dt;
  u32 frame, dimensions, drawing;
  Vec bounds_min, bounds_max;
  const char* agents;
  u32 seat_count, agent_stride;
  const Wall* walls;
  u32 wall_count;
  const Body* bodies;
  u32 body_count, body_stride, count;
  float largest_radius;
  const u32 *slot_of_seat, *seat, *id;
  const float *x, *y, *z, *vx, *vy, *vz, *preferred_x, *preferred_y, *preferred_z;
  const float *radius, *mass, *max_speed, *desired_speed;
  float *new_vx, *new_vy, *new_vz, *force;
};

typedef struct {
  const char *name, *unit, *meaning, *choices;
  u32 kind;
  double initial, min, max;
} Parameter;
typedef struct {
  u32 version, spaces;
  const char *name, *description;
  void* (*create)(char*, u32);
  void (*destroy)(void*);
  const Parameter* (*parameter)(void*, u32);
  void (*set)(void*, u32, double);
  void (*steer)(void*, const Step*);
} Module;

#define CHECK(claim) (void)((claim) || (step->engine->fail(step, 0, "untrue: " #claim), 0))

static int near(float a, float b) { return a - b < 0.01F && b - a < 0.01F; }
static int is(Vec v, float x, float y, float z) {
  return near(v.x, x) && near(v.y, y) && near(v.z, z);
}
static void note(void* last, u32 index) { *(u32*)last = index; }

static const Agent* agent(const Step* step, u32 slot) {
  return (const Agent*)(step->agents + (size_t)step->seat[slot] * step->agent_stride);
}

static void check_state(const Step* step, u32 slot) {
  const Agent* self = agent(step, slot);
  const u32 other = 1 - slot;
  CHECK(step->seed == 7 && step->dt == 0.05F && step->dimensions == 2 && step->drawing);
  CHECK(is(step->bounds_min, -20, 0, -22) && is(step->bounds_max, 21, 0, 23));
  CHECK(step->seat_count >= 2 && step->wall_count == 4 && step->body_count == 1);
  CHECK(step->body_stride >= sizeof(Body) && step->count == 2 && step->largest_radius == 0.5F);
  CHECK(step->slot_of_seat[self->seat] == slot && agent(step, other)->id == 1);
  CHECK(is(self->position, 0, 0, 0) && is(self->velocity, 1, 0, 0) && is(self->heading, 1, 0, 0));
  CHECK(is(self->preferred, 1.25F, 0, 0) && is(self->goal, 8, 0, 0) && self->radius == 0.5F);
  CHECK(self->mass == 70 && self->max_speed == 3 && self->desired_speed == 1.25F);
  CHECK(near(self->route_length, 8) && self->push_force == 100 && self->group == -1);
  CHECK(self->rank == 0 && self->goals_done == 0);
  CHECK(step->x[other] == 0 && step->y[other] == 0 && step->z[other] == 2);
  CHECK(step->vx[slot] == 1 && step->vy[other] == 0 && step->vz[other] == 0.75F);
  CHECK(step->radius[other] == 0.25F && step->mass[other] == 60 && step->max_speed[slot] == 3);
  CHECK(step->desired_speed[other] == 1.5F);
  const Body* body = step->bodies;
  CHECK(body->id == 0 && is(body->position, 0, 0.5F, -1.5F) && is(body->velocity, 0, 0, 0));
  CHECK(is(body->spin, 0, 0, 0) && body->rotation[3] == 1 && near(body->radius, 0.5F));
  CHECK(body->mass == 10 && body->restitution == 0.25F);
}

static void check_queries(const Step* step, u32 slot) {
  const Engine* engine = step->engine;
  const Agent* self = agent(step, slot);
  u32 found = 99;
  engine->neighbours(step, self->seat, 5, 4, note, &found);
  CHECK(found == step->seat[1 - slot]);
  engine->walls(step, &self->position, 3.5F, note, &found);
  const Wall* wall = &step->walls[found];
  CHECK(wall->a.x == -3 && wall->b.x == -3 && is(wall->normal, 1, 0, 0) && wall->radius == 0);
  CHECK(wall->bottom == 0 && wall->top == 2 && wall->obstacle == 0);
  const Vec behind = {-9, 0, 0};
  Hit hit;
  engine->raycast(step, &self->position, &behind, 7, self->seat, -1, &hit);
  CHECK(hit.kind == 1 && hit.index == found && near(hit.distance, 3));
  CHECK(is(hit.point, -3, 0, 0) && is(hit.normal, 1, 0, 0));
  found = 99;
  engine->bodies(step, &self->position, 5, note, &found);
  CHECK(found == 0);
  Contact contact;
  engine->contact(step, self->seat, 0, &contact);
  CHECK(contact.body == 0 && near(contact.gap, 0.5F) && near(contact.point.z, -1));
  CHECK(is(contact.normal, 0, 0, 1) && is(contact.velocity, 0, 0, 0));
  CHECK(strcmp(engine->behaviour(step, self->behaviour, "mood"), "calm") == 0);

  const float range[8] = {4, 4, 4, 4, 4, 4, 4, 4};
  Neighbours nearest;
  engine->batch_neighbours(step, 0, range, 32, &nearest);
  const Row* row = nearest.row;
  CHECK(nearest.rows == 1 && nearest.count[slot] == 1 && row->slot[slot] == 1 - slot);
  CHECK(row->z[slot] == 2 && row->vz[slot] == 0.75F && row->radius[slot] == 0.25F);
  CHECK(row->mass[slot] == 60);
  found = 99;
  engine->batch_walls(step, 0, range, note, &found);
  CHECK(found < 4);
  found = 99;
  engine->batch_bodies(step, 0, range, note, &found);
  CHECK(found == 0);
}

static double values[4];

static void steer_slots(void* context, u32 begin, u32 end) {
  const Step* step = context;
  for (u32 slot = begin; slot < end; ++slot) {
    step->new_vx[slot] = step->preferred_x[slot];
    step->new_vy[slot] = step->preferred_y[slot];
    step->new_vz[slot] = step->preferred_z[slot];
    if (step->frame > 0 || step->id[slot] > 0) continue;
    check_state(step, slot);
    check_queries(step, slot);
    const Vec impulse = {0, 0, -5};
    const Agent* self = agent(step, slot);
    step->force[slot] = (float)values[0];
    step->engine->push_body(step, 0, 0, &impulse, &step->bodies->position);
    step->engine->draw_line(step, 0, &self->position, &self->goal, 0x123456);
    step->engine->label(step, 0, "checked", 7);
  }
}

static void steer(void* instance, const Step* step) {
  CHECK(instance == values && values[1] == 4 && values[2] == 1 && values[3] == 1);
  CHECK(near((float)step->time, (float)step->frame * step->dt));
  step->engine->parallel(step, steer_slots, (void*)step);
}

static void* create(char* error, u32 capacity) {
  memset(error, 0, capacity);
  return values;
}

static void destroy(void* instance) { (void)instance; }

static const Parameter* parameter(void* instance, u32 index) {
  static const Parameter all[4] = {{"force", "N", "What to report", NULL, 0, 1, 0, 100},
                                   {"count", "", "An integer", NULL, 1, 3, 0, 10},
                                   {"eager", "", "A flag", NULL, 2, 0, 0, 1},
                                   {"side", "", "A choice", "left|right", 3, 0, 0, 0}};
  (void)instance;
  return index < 4 ? &all[index] : NULL;
}

static void set(void* instance, u32 index, double value) { ((double*)instance)[index] = value; }

const Module* steersim_module_entry(void) {
  static const Module module = {1,       3,         "binary", "Built once.", create,
                                destroy, parameter, set,      steer};
  return &module;
}
