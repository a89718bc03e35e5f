global using static Gsc.Orbits.Numerics.PortableMath;
