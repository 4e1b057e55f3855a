    % Renders spheres on a chequered floor, with shadows, highlights and reflections.
:- module ray_tracer.
:- interface.

    % The sum of the eight-bit channels of a square picture of the given size.
:- func render(int) = int.

:- implementation.
:- import_module float, int, list, math, maybe.

%---------------------------------------------------------------------------%
% Vectors, which serve as colours too.

:- type vector ---> vector(x :: float, y :: float, z :: float).

:- func add(vector, vector) = vector.
add(vector(A, B, C), vector(D, E, F)) = vector(A + D, B + E, C + F).

:- func subtract(vector, vector) = vector.
subtract(vector(A, B, C), vector(D, E, F)) = vector(A - D, B - E, C - F).

:- func scale(float, vector) = vector.
scale(K, vector(A, B, C)) = vector(K * A, K * B, K * C).

:- func tint(vector, vector) = vector.
tint(vector(A, B, C), vector(D, E, F)) = vector(A * D, B * E, C * F).

:- func dot(vector, vector) = float.
dot(vector(A, B, C), vector(D, E, F)) = A * D + B * E + C * F.

:- func unit(vector) = vector.
unit(V) = scale(1.0 / math.sqrt(dot(V, V)), V).

:- func reflect(vector, vector) = vector.
reflect(Direction, Normal) = subtract(Direction, scale(2.0 * dot(Direction, Normal), Normal)).

:- func black = vector.
black = vector(0.0, 0.0, 0.0).

%---------------------------------------------------------------------------%
% The scene.

:- type ray ---> ray(origin :: vector, direction :: vector).

:- type pigment
    --->    plain(vector)
    ;       chequered(vector, vector).

:- type surface ---> surface(pigment :: pigment, gloss :: float, mirror :: float).

:- type solid
    --->    sphere(centre :: vector, radius :: float)
    ;       floor(height :: float).

:- type thing ---> thing(solid :: solid, surface :: surface).

:- type light ---> light(position :: vector, colour :: vector).

:- type scene ---> scene(things :: list(thing), lights :: list(light)).

:- func example = scene.
example = scene([Floor | list.map(ball, 0 .. 7)], Lights) :-
    Tiles = chequered(vector(0.9, 0.9, 0.9), vector(0.1, 0.1, 0.2)),
    Floor = thing(floor(-1.0), surface(Tiles, 0.1, 0.3)),
    Lights = [
        light(vector(-5.0, 6.0, -2.0), vector(0.7, 0.6, 0.5)),
        light(vector(4.0, 3.0, 0.0), vector(0.3, 0.4, 0.6))
    ].

:- func ball(int) = thing.
ball(Index) = thing(sphere(Centre, 0.4 + 0.05 * N), surface(plain(Colour), 0.6, 0.05 * N)) :-
    N = float(Index),
    Centre = vector(N - 3.5, 0.3 * float(Index rem 3) - 0.3, 5.0 + float(Index rem 2)),
    Colour = vector(1.0 - 0.1 * N, 0.5, 0.1 * N).

%---------------------------------------------------------------------------%
% Geometry.

:- type hit ---> hit(distance :: float, thing :: thing).

    % Closer than this, a ray has only met the surface that it left.
:- func nearest_allowed = float.
nearest_allowed = 0.0001.

:- pred intersect(ray::in, solid::in, float::out) is semidet.
intersect(ray(Origin, Direction), Solid, Distance) :-
    (
        Solid = sphere(Centre, Radius),
        ToCentre = subtract(Centre, Origin),
        Along = dot(ToCentre, Direction),
        Square = Radius * Radius - dot(ToCentre, ToCentre) + Along * Along,
        Square >= 0.0,
        Distance = Along - math.sqrt(Square)
    ;
        Solid = floor(Height),
        Direction ^ y < 0.0,
        Distance = (Height - Origin ^ y) / Direction ^ y
    ),
    Distance > nearest_allowed.

:- func normal(solid, vector) = vector.
normal(sphere(Centre, _), Point) = unit(subtract(Point, Centre)).
normal(floor(_), _) = vector(0.0, 1.0, 0.0).

:- func first_hit(ray, list(thing)) = maybe(hit).
first_hit(Ray, Things) = list.foldl(closer(Ray), Things, no).

:- func closer(ray, thing, maybe(hit)) = maybe(hit).
closer(Ray, Thing, Best) =
    ( if
        intersect(Ray, Thing ^ solid, Distance),
        not ( Best = yes(Hit), Hit ^ distance =< Distance )
    then
        yes(hit(Distance, Thing))
    else
        Best
    ).

:- pred is_blocked(ray::in, float::in, list(thing)::in) is semidet.
is_blocked(Ray, Reach, Things) :-
    list.member(Thing, Things),
    intersect(Ray, Thing ^ solid, Distance),
    Distance < Reach.

%---------------------------------------------------------------------------%
% Shading.

:- func colour_at(pigment, vector) = vector.
colour_at(plain(Colour), _) = Colour.
colour_at(chequered(Even, Odd), Point) =
    ( if int.even(floor_to_int(Point ^ x) + floor_to_int(Point ^ z)) then Even else Odd ).

:- func follow(scene, int, ray) = vector.
follow(Scene, Bounces, Ray) = Colour :-
    Found = first_hit(Ray, Scene ^ things),
    (
        Found = no,
        Colour = vector(0.2, 0.3, 0.5)
    ;
        Found = yes(hit(Distance, thing(Solid, Surface))),
        Point = add(Ray ^ origin, scale(Distance, Ray ^ direction)),
        Normal = normal(Solid, Point),
        Reflected = ray(Point, reflect(Ray ^ direction, Normal)),
        Direct = list.foldl(illuminate(Scene, Surface, Normal, Reflected), Scene ^ lights, black),
        ( if Bounces > 0, Surface ^ mirror > 0.0 then
            Colour = add(Direct, scale(Surface ^ mirror, follow(Scene, Bounces - 1, Reflected)))
        else
            Colour = Direct
        )
    ).

:- func illuminate(scene, surface, vector, ray, light, vector) = vector.
illuminate(Scene, Surface, Normal, ray(Point, Reflected), Light, Sum) = Total :-
    ToLight = subtract(Light ^ position, Point),
    Direction = unit(ToLight),
    Facing = dot(Direction, Normal),
    ( if
        Facing > 0.0,
        not is_blocked(ray(Point, Direction), math.sqrt(dot(ToLight, ToLight)), Scene ^ things)
    then
        Diffuse = scale(Facing, tint(Light ^ colour, colour_at(Surface ^ pigment, Point))),
        Glint = max(0.0, dot(Direction, Reflected)),
        Square = Glint * Glint,
        Highlight = scale(Surface ^ gloss * Square * Square, Light ^ colour),
        Total = add(Sum, add(Diffuse, Highlight))
    else
        Total = Sum
    ).

%---------------------------------------------------------------------------%
% The picture.

render(Size) = int.fold_up(row(example, Size), 0, Size - 1, 0).

:- func row(scene, int, int, int) = int.
row(Scene, Size, Y, Sum) = int.fold_up(pixel(Scene, Size, Y), 0, Size - 1, Sum).

:- func pixel(scene, int, int, int, int) = int.
pixel(Scene, Size, Y, X, Sum) = Sum + channel(Red) + channel(Green) + channel(Blue) :-
    Direction = unit(vector(float(X) / float(Size) - 0.5, 0.5 - float(Y) / float(Size), 0.7)),
    follow(Scene, 3, ray(black, Direction)) = vector(Red, Green, Blue).

:- func channel(float) = int.
channel(Level) = truncate_to_int(255.0 * min(Level, 1.0)).
