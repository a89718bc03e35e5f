namespace Gsc.Scheduling.Algorithms;

internal interface IMethod;
