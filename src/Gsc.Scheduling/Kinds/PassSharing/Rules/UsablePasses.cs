namespace Gsc.Scheduling.Kinds.PassSharing.Rules;

/// <summary>Why no plan can give a pass a new booking. Where several things hold, it is the first of these.</summary>
internal enum PassFault
{
    None,
    TooShort,
    NoCapableAntenna,
    Past,
    Unavailable,
}

internal static class UsablePasses
{
    public static PassFault FaultOf(SharingDemand demand, int position)
    {
        var (world, pass, least) = (demand.World, demand.World.Passes[position], demand.Terms[position].MinSeconds);
        var capable = world.Sites[pass.Site].Antennas.Where(antenna => world.CanServe(antenna, pass.Satellite));
        return pass.Window.Seconds < least ? PassFault.TooShort
            : !capable.Any() ? PassFault.NoCapableAntenna
            : pass.Window.Intersect(world.Open).Seconds < least ? PassFault.Past
            : !capable.Any(HasRoom) ? PassFault.Unavailable
            : PassFault.None;

        bool HasRoom(int antenna)
        {
            var ground = world.Antennas[antenna];
            return world.ClearParts(antenna, pass.Satellite, pass.Window, ground.SetupSeconds, ground.TeardownSeconds)
                .Any(part => part.Seconds >= least);
        }
    }
}
