package dev.cinnabar.benchmarks.twins;

import org.jspecify.annotations.Nullable;

/** The twin of {@code ray_tracer.m}. A ray that misses has an infinite distance. */
public final class RayTracerTwin {
  private static final double NEAREST_ALLOWED = 0.0001;
  private static final double MISS = Double.POSITIVE_INFINITY;
  private static final Vector BLACK = new Vector(0, 0, 0);
  private static final Vector UP = new Vector(0, 1, 0);
  private static final Vector SKY = new Vector(0.2, 0.3, 0.5);

  private record Vector(double x, double y, double z) {
    Vector add(Vector other) {
      return new Vector(x + other.x, y + other.y, z + other.z);
    }

    Vector subtract(Vector other) {
      return new Vector(x - other.x, y - other.y, z - other.z);
    }

    Vector scale(double factor) {
      return new Vector(factor * x, factor * y, factor * z);
    }

    Vector tint(Vector other) {
      return new Vector(x * other.x, y * other.y, z * other.z);
    }

    double dot(Vector other) {
      return x * other.x + y * other.y + z * other.z;
    }

    Vector unit() {
      return scale(1.0 / Math.sqrt(dot(this)));
    }
  }

  private sealed interface Solid {
    double distance(Vector origin, Vector direction);

    Vector normal(Vector point);
  }

  private record Sphere(Vector centre, double radius) implements Solid {
    @Override
    public double distance(Vector origin, Vector direction) {
      Vector toCentre = centre.subtract(origin);
      double along = toCentre.dot(direction);
      double square = radius * radius - toCentre.dot(toCentre) + along * along;
      return square >= 0 ? along - Math.sqrt(square) : MISS;
    }

    @Override
    public Vector normal(Vector point) {
      return point.subtract(centre).unit();
    }
  }

  private record Floor(double height) implements Solid {
    @Override
    public double distance(Vector origin, Vector direction) {
      return direction.y < 0 ? (height - origin.y) / direction.y : MISS;
    }

    @Override
    public Vector normal(Vector point) {
      return UP;
    }
  }

  /** A plain thing has no second colour. */
  private record Thing(
      Solid solid, Vector even, @Nullable Vector odd, double gloss, double mirror) {
    Vector colourAt(Vector point) {
      return odd == null || ((long) Math.floor(point.x) + (long) Math.floor(point.z)) % 2 == 0
          ? even
          : odd;
    }
  }

  private record Light(Vector position, Vector colour) {}

  private final Thing[] things = new Thing[9];
  private final Light[] lights = {
    new Light(new Vector(-5, 6, -2), new Vector(0.7, 0.6, 0.5)),
    new Light(new Vector(4, 3, 0), new Vector(0.3, 0.4, 0.6))
  };

  private RayTracerTwin() {
    things[0] =
        new Thing(new Floor(-1), new Vector(0.9, 0.9, 0.9), new Vector(0.1, 0.1, 0.2), 0.1, 0.3);
    for (int n = 0; n < 8; n++) {
      Vector centre = new Vector(n - 3.5, 0.3 * (n % 3) - 0.3, 5.0 + n % 2);
      Vector colour = new Vector(1.0 - 0.1 * n, 0.5, 0.1 * n);
      things[n + 1] = new Thing(new Sphere(centre, 0.4 + 0.05 * n), colour, null, 0.6, 0.05 * n);
    }
  }

  public static long render(int size) {
    RayTracerTwin scene = new RayTracerTwin();
    long sum = 0;
    for (int y = 0; y < size; y++) {
      for (int x = 0; x < size; x++) {
        Vector direction = new Vector((double) x / size - 0.5, 0.5 - (double) y / size, 0.7).unit();
        Vector colour = scene.follow(3, BLACK, direction);
        sum += channel(colour.x) + channel(colour.y) + channel(colour.z);
      }
    }
    return sum;
  }

  private static long channel(double level) {
    return (long) (255.0 * Math.min(level, 1.0));
  }

  private Vector follow(int bounces, Vector origin, Vector direction) {
    Thing nearest = null;
    double least = MISS;
    for (Thing thing : things) {
      double distance = thing.solid.distance(origin, direction);
      if (distance > NEAREST_ALLOWED && distance < least) {
        nearest = thing;
        least = distance;
      }
    }
    if (nearest == null) {
      return SKY;
    }
    Vector point = origin.add(direction.scale(least));
    Vector normal = nearest.solid.normal(point);
    Vector reflected = direction.subtract(normal.scale(2.0 * direction.dot(normal)));
    Vector direct = BLACK;
    for (Light light : lights) {
      Vector toLight = light.position.subtract(point);
      Vector towards = toLight.unit();
      double facing = towards.dot(normal);
      if (facing > 0 && !isBlocked(point, towards, Math.sqrt(toLight.dot(toLight)))) {
        Vector diffuse = light.colour.tint(nearest.colourAt(point)).scale(facing);
        double glint = Math.max(0.0, towards.dot(reflected));
        double square = glint * glint;
        direct = direct.add(diffuse.add(light.colour.scale(nearest.gloss * square * square)));
      }
    }
    return bounces > 0 && nearest.mirror > 0
        ? direct.add(follow(bounces - 1, point, reflected).scale(nearest.mirror))
        : direct;
  }

  private boolean isBlocked(Vector origin, Vector direction, double reach) {
    for (Thing thing : things) {
      double distance = thing.solid.distance(origin, direction);
      if (distance > NEAREST_ALLOWED && distance < reach) {
        return true;
      }
    }
    return false;
  }
}
