namespace Gsc.Orbits.Propagation.DeepSpace;

/// <summary>What one distant body does to one orbit. The numbered symbols are those of Spacetrack Report No. 3.</summary>
internal sealed class ThirdBodyPull
{
    private readonly Perturber _body;
    private readonly ElementShift _byF2;
    private readonly ElementShift _byF3;
    private readonly ElementShift _bySine;

    public ThirdBodyPull(Perturber body, EpochOrbit epoch)
    {
        _body = body;
        var (a1, a2, a5) = InOrbitFrame(body, epoch, body.Perigee);
        var (a3, a4, a6) = InOrbitFrame(body, epoch, (body.Perigee.Cos, -body.Perigee.Sin));

        var (sin, cos) = SinCos(epoch.Mean.ArgumentOfPerigee);
        var (x1, x2, x3, x4) = (a1 * cos + a2 * sin, a3 * cos + a4 * sin, a2 * cos - a1 * sin, a4 * cos - a3 * sin);
        var (x5, x6, x7, x8) = (a5 * sin, a6 * sin, a5 * cos, a6 * cos);

        var e2 = Square(epoch.Mean.Eccentricity);
        var z31 = 12 * x1 * x1 - 3 * x3 * x3;
        var z32 = 24 * x1 * x2 - 6 * x3 * x4;
        var z33 = 12 * x2 * x2 - 3 * x4 * x4;
        var z1 = 6 * (a1 * a1 + a2 * a2) + (1 + e2) * z31;
        var z2 = 12 * (a1 * a3 + a2 * a4) + (1 + e2) * z32;
        var z3 = 6 * (a3 * a3 + a4 * a4) + (1 + e2) * z33;
        var z11 = -6 * a1 * a5 - e2 * (24 * x1 * x7 + 6 * x3 * x5);
        var z12 = -6 * (a1 * a6 + a3 * a5) - e2 * (24 * (x2 * x7 + x1 * x8) + 6 * (x3 * x6 + x4 * x5));
        var z13 = -6 * a3 * a6 - e2 * (24 * x2 * x8 + 6 * x4 * x6);
        var z21 = 6 * a2 * a5 + e2 * (24 * x1 * x5 - 6 * x3 * x7);
        var z22 = 6 * (a4 * a5 + a2 * a6) + e2 * (24 * (x2 * x5 + x1 * x6) - 6 * (x4 * x7 + x3 * x8));
        var z23 = 6 * a4 * a6 + e2 * (24 * x2 * x6 - 6 * x4 * x8);

        var s3 = body.Strength / epoch.MeanMotion;
        var (s2, s4) = (-0.5 * s3 / epoch.Beta, s3 * epoch.Beta);
        var s1 = -15 * epoch.Mean.Eccentricity * s4;

        Rate = body.MeanMotion * new ElementShift(
            s1 * (x1 * x3 + x2 * x4), s2 * (z11 + z13), -s3 * (z1 + z3 - 14 - 6 * e2), s4 * (z31 + z33 - 6), -s2 * (z21 + z23));
        _byF2 = 2 * new ElementShift(s1 * (x2 * x3 + x1 * x4), s2 * z12, -s3 * z2, s4 * z32, -s2 * z22);
        _byF3 = 2 * new ElementShift(
            s1 * (x2 * x4 - x1 * x3), s2 * (z13 - z11), -s3 * (z3 - z1), s4 * (z33 - z31), -s2 * (z23 - z21));
        _bySine = body.Eccentricity * new ElementShift(0, 0, s3 * (42 + 18 * e2), -18 * s4, 0);
    }

    /// <summary>The steady change, each minute.</summary>
    public ElementShift Rate { get; }

    /// <summary>The change that comes and goes as the body circles the Earth.</summary>
    public ElementShift PeriodicAt(double minutes)
    {
        var (sin, cos) = _body.TrueAnomalyAt(minutes);
        return (0.5 * sin * sin - 0.25) * _byF2 + -0.5 * sin * cos * _byF3 + sin * _bySine;
    }

    // A direction in the body's plane, given by its angle from the body's node, on the axes of the satellite's plane.
    private static (double ToNode, double ToApex, double ToPole) InOrbitFrame(
        Perturber body, EpochOrbit epoch, (double Sin, double Cos) angle)
    {
        var (sinNode, cosNode) = SinCos(epoch.Mean.Node);
        var sinApart = sinNode * body.Node.Cos - cosNode * body.Node.Sin;
        var cosApart = cosNode * body.Node.Cos + sinNode * body.Node.Sin;
        var east = angle.Sin * body.Inclination.Cos * cosApart - angle.Cos * sinApart;
        var north = angle.Sin * body.Inclination.Sin;
        return (
            angle.Cos * cosApart + angle.Sin * body.Inclination.Cos * sinApart,
            epoch.CosInclination * east + epoch.SinInclination * north,
            epoch.CosInclination * north - epoch.SinInclination * east);
    }
}
