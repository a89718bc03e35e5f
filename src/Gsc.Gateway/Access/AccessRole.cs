namespace Gsc.Gateway.Access;

/// <summary>What a caller may do.</summary>
public enum AccessRole
{
    /// <summary>Reads campaigns, results and metrics.</summary>
    Viewer,

    /// <summary>Also starts, changes and deletes work.</summary>
    Planner,
}
